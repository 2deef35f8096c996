import { setOwn, type Reporter } from "@schemawright/diagnostics";
import type {
  ASTNode,
  ConstArgumentNode,
  ConstDirectiveNode,
  ConstObjectFieldNode,
  ConstValueNode,
  DocumentNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  StringValueNode,
  TypeNode,
} from "graphql";
import { mergeRepeatedField } from "../blocks/repeats";
import { setDirectiveUses } from "../directiveUses";
import { locateNode, setOrigin } from "../locate";
import type { Annotated, Arguments, Field, Value } from "../model";
import { directivePartKeys } from "../partKeys";
import { newField } from "../typeReferences";
import { numberValue } from "../values";
import { TriviaReader, type Sides } from "./triviaReader";

type FieldNode = FieldDefinitionNode | InputValueDefinitionNode;

export const BEFORE_ONLY: Sides = { before: true, inlineAt: "" };

/** The sides of an item in a list whose closing bracket can have comments above it. */
export function itemSides(index: number, count: number): Sides {
  return { before: true, blankLine: index > 0, after: index === count - 1 };
}

/** Reads what is inside a definition: fields, arguments, directives and values. */
export class MemberReader {
  constructor(
    readonly trivia: TriviaReader,
    readonly report: Reporter,
  ) {}

  /** One that leaves every comment for others to take. */
  static withoutComments(report: Reporter): MemberReader {
    const nothing = { definitions: [] } as unknown as DocumentNode;
    return new MemberReader(new TriviaReader(nothing), report);
  }

  description(
    node: { description?: StringValueNode },
    target: Annotated,
  ): void {
    if (!node.description) return;
    target.description = node.description.value;
    if (!node.description.block) target.descriptionStyle = "quoted";
    this.trivia.readPart(node.description, target, "description", {});
  }

  directives(
    nodes: readonly ConstDirectiveNode[] | undefined,
    target: Annotated,
  ): void {
    if (!nodes?.length) return;
    const keys = directivePartKeys(nodes.map(({ name }) => name.value));
    const uses = nodes.map((node, index) => {
      const key = keys[index]!;
      this.trivia.readPart(node, target, key, {
        before: true,
        inlineAt: index === nodes.length - 1 ? "{" : undefined,
      });
      return {
        name: node.name.value,
        args: this.#pairs(node.arguments ?? [], target, key),
      };
    });
    setDirectiveUses(target, uses);
  }

  fields(
    nodes: readonly FieldNode[] = [],
    ownerLabel: string,
    areArguments = false,
  ): Record<string, Field> {
    const fields: Record<string, Field> = {};
    nodes.forEach((node, index) => {
      const name = node.name.value;
      const field = this.#field(
        node,
        {
          before: true,
          blankLine: index > 0,
          after: !areArguments && index === nodes.length - 1,
        },
        ownerLabel,
      );
      if (Object.hasOwn(fields, name))
        mergeRepeatedField(
          `${ownerLabel}.${name}`,
          fields[name]!,
          field,
          this.report,
        );
      else setOwn(fields, name, field);
    });
    return fields;
  }

  #field(node: FieldNode, sides: Sides, ownerLabel: string): Field {
    const field = fieldOfType(node.type);
    const args =
      "arguments" in node && node.arguments?.length
        ? node.arguments
        : undefined;
    setOrigin(field, node);
    this.trivia.read(node, field, sides);
    this.description(node, field);
    if (node.description)
      this.trivia.readPart(node.name, field, "name", BEFORE_ONLY);
    if (args)
      field.args = this.fields(args, `${ownerLabel}.${node.name.value}`, true);
    if ("defaultValue" in node && node.defaultValue)
      field.defaultValue = this.value(node.defaultValue, field, "defaultValue");
    this.directives(node.directives, field);
    this.trivia.sweep(node, field);
    return field;
  }

  value(node: ConstValueNode, owner: Annotated, key: string): Value {
    switch (node.kind as `${ConstValueNode["kind"]}`) {
      case "NullValue":
        return null;
      case "IntValue":
      case "FloatValue":
        return numberValue((node as { value: string }).value);
      case "EnumValue":
        return { $enum: (node as { value: string }).value };
    }
    if ("fields" in node) return this.#pairs(node.fields, owner, key);
    if ("values" in node) {
      const start = this.trivia.claimed;
      return node.values.map((item, index, { length }) => {
        this.#readItem(
          item,
          owner,
          `${key}.${index}`,
          { before: true, after: index === length - 1 },
          start,
        );
        return this.value(item, owner, `${key}.${index}`);
      });
    }
    const { value, block } = node as StringValueNode;
    return block ? { $block: value } : value;
  }

  #pairs(
    nodes: readonly (ConstArgumentNode | ConstObjectFieldNode)[],
    owner: Annotated,
    key: string,
  ): Arguments {
    const pairs: Arguments = {};
    const start = this.trivia.claimed;
    nodes.forEach((node, index) => {
      const name = node.name.value;
      const sides = {
        ...itemSides(index, nodes.length),
        blankLine: index > 0 && node.kind === "Argument",
      };
      this.#readItem(node, owner, `${key}.${name}`, sides, start);
      if (Object.hasOwn(pairs, name)) this.#reportTwoValues(name, node);
      setOwn(pairs, name, this.value(node.value, owner, `${key}.${name}`));
    });
    return pairs;
  }

  /** Prettier may join a list whose only comment is above its closing bracket, so that one moves. */
  #readItem(
    node: ASTNode,
    owner: Annotated,
    key: string,
    sides: Sides,
    claimedAtStart: number,
  ): void {
    this.trivia.readPart(node, owner, key, { ...sides, after: false });
    if (!sides.after || this.trivia.claimed === claimedAtStart) return;
    const after = this.trivia.below(node);
    if (after)
      (((owner.parts ??= {})[key] ??= {}).comments ??= {}).after = after;
  }

  #reportTwoValues(name: string, node: ASTNode): void {
    this.report.error(
      "conflicting-definition",
      `"${name}" is given two values.`,
      {
        location: locateNode(node),
        fix: "Remove one of them.",
      },
    );
  }
}

function fieldOfType(node: TypeNode): Field {
  const levels = [true];
  while (node.kind !== "NamedType") {
    if (node.kind === "NonNullType") levels[levels.length - 1] = false;
    else levels.push(true);
    node = node.type;
  }
  return newField(node.name.value, levels);
}
