import { own } from "@schemawright/diagnostics";
import {
  directivePartKeys,
  directiveUses,
  tagged,
  typeText,
  type Annotated,
  type Field,
  type Value,
} from "@schemawright/schema";
import { builders } from "prettier/doc";
import { sequence, withComments, type Doc, type Item } from "./printComments";
import {
  blockStringAt,
  fitsBlock,
  printBlockString,
  printQuotedString,
} from "./printString";

const { group, hardline, ifBreak, indent, join, line, softline } = builders;

/** A comma on one line, and nothing but the line break otherwise. */
const SEPARATOR: Doc = [ifBreak("", ", "), softline];

function bracketed(open: string, items: readonly Item[], close: Doc): Doc {
  return group([
    open,
    indent([softline, sequence(items, SEPARATOR)]),
    softline,
    close,
  ]);
}

/**
 * Stands for a block description during layout, which would otherwise spend most of its time measuring
 * text that decides nothing. It is half of a surrogate pair, so no schema can contain it.
 */
const BLOCK = "\uD800";

/** Prints what is inside a definition: fields, arguments, directives and values. */
export class MemberPrinter {
  readonly #blocks: string[] = [];
  constructor(
    readonly bracketSpacing: boolean,
    /** One level of indentation. */
    readonly pad: string,
  ) {}

  part(doc: Doc, owner: Annotated, key: string): Doc {
    return withComments(doc, own(owner.parts, key)?.comments);
  }

  #item(doc: Doc, owner: Annotated, key: string): Item {
    return { doc, trivia: own(owner.parts, key) };
  }

  /** A quoted description may share a line with an argument or an input field. */
  description(owner: Annotated, depth: number, isInputValue = false): Doc {
    const text = owner.description;
    if (text === undefined) return "";
    const isBlock = owner.descriptionStyle !== "quoted" && fitsBlock(text);
    if (isBlock) this.#blocks.push(blockStringAt(text, this.pad.repeat(depth)));
    return [
      this.part(
        isBlock ? BLOCK : printQuotedString(text),
        owner,
        "description",
      ),
      isInputValue && !isBlock ? line : hardline,
    ];
  }

  /** Puts the descriptions since the last call into the laid-out text. They are asked for in the order in which they stand. */
  withDescriptions(text: string): string {
    const blocks = this.#blocks.splice(0).values();
    return text.replace(
      /\uD800(?![\uDC00-\uDFFF])/g,
      () => blocks.next().value!,
    );
  }

  directives(owner: Annotated): Doc {
    const uses = directiveUses(owner);
    if (uses.length === 0) return "";
    const keys = directivePartKeys(uses.map(({ name }) => name));
    const printed = uses.map(({ name, args }, index) => {
      const key = keys[index]!;
      const pairs = this.#pairs(args, owner, key);
      return this.part(
        [`@${name}`, pairs.length > 0 ? bracketed("(", pairs, ")") : ""],
        owner,
        key,
      );
    });
    return [" ", group(indent([softline, join(line, printed)]))];
  }

  /** `depth` is how far they are indented when each is on a line of its own. */
  fields(
    fields: Record<string, Field> | undefined,
    depth: number,
    areInputValues: boolean,
  ): Item[] {
    return Object.entries(fields ?? {}).map(([name, field]) => {
      const description = this.description(field, depth, areInputValues);
      const [args, directives] = [
        this.arguments(field.args, depth + 1),
        this.directives(field),
      ];
      const value =
        field.defaultValue === undefined
          ? ""
          : [" = ", this.#value(field.defaultValue, field, "defaultValue")];
      const isPlain = !args && !directives && !value && !field.parts;
      return {
        trivia: field,
        doc: isPlain
          ? [description, `${name}: ${typeText(field)}`]
          : [
              description,
              this.part(name, field, "name"),
              args,
              `: ${typeText(field)}`,
              value,
              directives,
            ],
      };
    });
  }

  arguments(args: Record<string, Field> | undefined, depth: number): Doc {
    const items = args ? this.fields(args, depth, true) : [];
    return items.length === 0 ? "" : bracketed("(", items, ")");
  }

  #pairs(pairs: Record<string, Value>, owner: Annotated, key: string): Item[] {
    return Object.entries(pairs).map(([name, value]) =>
      this.#item(
        [`${name}: `, this.#value(value, owner, `${key}.${name}`)],
        owner,
        `${key}.${name}`,
      ),
    );
  }

  #value(value: Value, owner: Annotated, key: string): Doc {
    if (typeof value === "string") return printQuotedString(value);
    if (typeof value !== "object" || value === null) return String(value);
    if (Array.isArray(value)) {
      const items = value.map((item, index) =>
        this.#item(
          this.#value(item, owner, `${key}.${index}`),
          owner,
          `${key}.${index}`,
        ),
      );
      return items.length === 0
        ? group(["[", softline, "]"])
        : bracketed("[", items, "]");
    }
    const block = tagged(value, "$block");
    if (block !== undefined)
      return fitsBlock(block)
        ? printBlockString(block)
        : printQuotedString(block);
    const token = tagged(value, "$enum") ?? tagged(value, "$number");
    if (token !== undefined) return token;
    const pairs = this.#pairs(value, owner, key);
    const space = this.bracketSpacing ? " " : "";
    return pairs.length === 0
      ? group(["{", softline, "}"])
      : bracketed(`{${space}`, pairs, [ifBreak("", space), "}"]);
  }
}
