import {
  fail,
  isRecord,
  limits,
  type Reporter,
} from "@schemawright/diagnostics";
import type {
  ConstDirectiveNode,
  GraphQLArgument,
  GraphQLField,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLType,
  ConstValueNode,
} from "graphql";
import type { Entries, Entry } from "../blocks/entry";
import { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS } from "../builtIns";
import { directiveUses, setDirectiveUses } from "../directiveUses";
import type { Annotated, Field, TypeDefinition, Value } from "../model";
import { newField } from "../typeReferences";
import { numberValue } from "../values";
import {
  annotate,
  enumType,
  schemaEntries,
  type Annotations,
} from "./describedSchema";
import { MemberReader } from "./memberReader";

interface WithNodes extends Annotations {
  astNode?: { directives?: readonly ConstDirectiveNode[] } | null;
  extensionASTNodes?: readonly { directives?: readonly ConstDirectiveNode[] }[];
}

/** `instanceof` fails when two copies of graphql are loaded; the class name does not. */
export function classNameOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

/** Reads a built schema. `printSchema` would lose applied directives and throws on some defaults. */
export function readSchema(schema: GraphQLSchema, report: Reporter): Entries {
  const members = MemberReader.withoutComments(report);

  function annotated<T extends Annotated>(target: T, from: WithNodes): T {
    const applied: Annotated = {};
    const nodes = [from.astNode, ...(from.extensionASTNodes ?? [])].flatMap(
      (node) => node?.directives ?? [],
    );
    members.directives(
      nodes.filter(({ name }) => !BUILT_IN_DIRECTIVES.has(name.value)),
      applied,
    );
    const uses = [
      ...directiveUses(annotate(target, from)),
      ...directiveUses(applied),
    ];
    if (uses.length > 0) setDirectiveUses(target, uses);
    return target;
  }

  type AnyField =
    GraphQLField<unknown, unknown> | GraphQLArgument | GraphQLInputField;
  function fields(list: readonly AnyField[]): Record<string, Field> {
    return Object.fromEntries(list.map((each) => [each.name, field(each)]));
  }

  function field(from: AnyField): Field {
    const levels = [true];
    let type: GraphQLType = from.type;
    for (; "ofType" in type; type = type.ofType) {
      if (classNameOf(type) === "GraphQLList") levels.push(true);
      else levels[levels.length - 1] = false;
    }
    const result = annotated(newField(type.name, levels), from);
    if ("args" in from)
      return from.args.length > 0
        ? { ...result, args: fields(from.args) }
        : result;

    // graphql 17 keeps a default under `default`, as a literal or as an external value.
    const modern = (
      from as { default?: { literal?: ConstValueNode; value?: unknown } }
    ).default;
    const literal = modern?.literal ?? from.astNode?.defaultValue;
    const value = modern ? modern.value : from.defaultValue;
    if (literal) result.defaultValue = members.value(literal, {}, "");
    else if (value !== undefined)
      result.defaultValue = literalOf(value, from.type, !modern, 0);
    return result;
  }

  function definition(type: GraphQLNamedType): TypeDefinition {
    if ("getValues" in type)
      return enumType(
        type.getValues().map((value) => [value.name, annotated({}, value)]),
      );
    if ("getTypes" in type)
      return {
        types: type.getTypes().map(({ name }) => name),
        directives: {},
        type: "Union",
      };
    if (!("getFields" in type)) return { directives: {}, type: "Scalar" };
    const body = {
      fields: fields(Object.values(type.getFields())),
      directives: {},
    };
    if (!("getInterfaces" in type)) return { ...body, type: "Input" };
    const kind =
      classNameOf(type) === "GraphQLObjectType" ? "Object" : "Interface";
    return {
      ...body,
      type: kind,
      implements: type.getInterfaces().map(({ name }) => name),
    };
  }

  const directives = schema
    .getDirectives()
    .filter(({ name }) => !BUILT_IN_DIRECTIVES.has(name))
    .map(({ name, args, locations, isRepeatable, description }): Entry => ({
      name,
      definition: annotate(
        {
          locations: [...locations],
          directives: {},
          type: "Directive",
          ...(args.length > 0 && { args: fields(args) }),
          ...(isRepeatable && { isRepeatable }),
        },
        { description },
      ),
    }));
  const types = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith("__") && !BUILT_IN_SCALARS.has(name))
    .map((type): Entry => ({
      name: type.name,
      definition: annotated(definition(type), type),
    }));
  const roots = {
    query: schema.getQueryType()?.name,
    mutation: schema.getMutationType()?.name,
    subscription: schema.getSubscriptionType()?.name,
  };
  return schemaEntries(roots, annotated({}, schema), [...directives, ...types]);
}

/** The literal for a default that was given in code. Without a type, the value is plain JSON. */
function literalOf(
  value: unknown,
  type: GraphQLType | undefined,
  isInternal: boolean,
  depth: number,
): Value {
  if (depth > limits.nesting)
    fail(
      "limit-exceeded",
      `A default value is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
    );
  const inner = (item: unknown, itemType?: GraphQLType): Value =>
    literalOf(item, itemType, isInternal, depth + 1);
  if (value === null || value === undefined) return null;
  if (type && "ofType" in type) {
    const isList = classNameOf(type) === "GraphQLList" && Array.isArray(value);
    return isList
      ? value.map((item) => inner(item, type.ofType))
      : inner(value, type.ofType);
  }
  if (type && "serialize" in type) {
    const external = isInternal ? type.serialize(value) : value;
    return "getValues" in type
      ? { $enum: String(external) }
      : inner(external instanceof Date ? external.toJSON() : external);
  }
  if (Array.isArray(value)) return value.map((item) => inner(item));
  if (isRecord(value)) {
    const fields = type && "getFields" in type ? type.getFields() : undefined;
    const given = Object.entries(value).filter(
      ([, item]) => item !== undefined,
    );
    return Object.fromEntries(
      given.map(([key, item]) => [key, inner(item, fields?.[key]?.type)]),
    );
  }
  if (typeof value === "number" || typeof value === "bigint")
    return numberValue(String(value));
  return typeof value === "boolean" ? value : String(value);
}
