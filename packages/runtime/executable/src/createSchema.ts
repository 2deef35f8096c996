import {
  didYouMean,
  fail,
  formatPath,
  limits,
  own,
  type ObjectPath,
} from "@schemawright/diagnostics";
import type { TypeKind } from "@schemawright/schema";
import {
  specifiedScalarTypes,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLSchemaConfig,
  type GraphQLType,
} from "graphql";
import { buildFromSpec } from "./buildFromSpec";
import {
  listAt,
  malformed,
  mapEntries,
  recordAt,
  type Resolver,
} from "./shapes";
import {
  plainUse,
  type Config,
  type FieldSpec,
  type TypeSpec,
  type TypeUse,
} from "./spec";

export interface TypeUseDefinition {
  type?: string | GraphQLType;
  /** The items, when it is a list. */
  list?: TypeUseDefinition;
  required?: boolean;
}

export interface FieldDefinition extends TypeUseDefinition {
  description?: string;
  deprecationReason?: string;
  defaultValue?: unknown;
  args?: Record<string, FieldDefinition>;
  resolve?: Resolver;
  subscribe?: Resolver;
}

export interface JsonTypeDefinition {
  /** `object`, `input`, `interface`, `enum`, `union` or `scalar`, or graphql's class for one. */
  type?: string | { readonly name: string };
  description?: string;
  fields?: Record<string, FieldDefinition>;
  interfaces?: readonly (string | GraphQLType)[];
  types?: readonly (string | GraphQLType)[];
  /** Anything else that graphql's constructor takes: `values`, `resolveType`, `serialize` and so on. */
  [option: string]: unknown;
}

export interface CreateSchemaOptions extends Omit<
  GraphQLSchemaConfig,
  "query" | "mutation" | "subscription" | "types"
> {
  /** Types that are already built, by the names that the definition uses for them. */
  context?: Record<string, GraphQLNamedType>;
  types?: readonly (string | GraphQLNamedType)[];
}

const KINDS: Record<string, TypeKind> = {
  object: "Object",
  input: "Input",
  inputobject: "Input",
  interface: "Interface",
  enum: "Enum",
  union: "Union",
  scalar: "Scalar",
};

/** Builds a schema from an object of types by name. Those called `query`, `mutation` and `subscription` are its roots. */
export function createSchema(
  definition: Record<string, JsonTypeDefinition>,
  { context, types = [], ...config }: CreateSchemaOptions = {},
): GraphQLSchema {
  const specs = mapEntries(definition, [], typeSpec);
  const root = (name: string): string | undefined =>
    specs.find((spec) => spec.name.toLowerCase() === name)?.name;
  const aliases = specifiedScalarTypes
    .map((type) => [type.name.toLowerCase(), type] as const)
    .filter(([name]) => !Object.hasOwn(definition, name));
  return buildFromSpec({
    types: specs,
    known: { ...Object.fromEntries(aliases), ...context },
    roots: {
      query: root("query"),
      mutation: root("mutation"),
      subscription: root("subscription"),
    },
    extraTypes: types.map((type, index) =>
      plainUse(type, ["options", "types", index]),
    ),
    config,
  });
}

function typeSpec(
  name: string,
  { type, fields, interfaces, types, ...config }: Config,
  path: ObjectPath,
): TypeSpec {
  const given =
    typeof type === "function"
      ? type.name.replace(/^GraphQL|Type$/g, "")
      : type;
  const word = String(
    given ??
      (config.values ? "enum" : types ? "union" : fields ? "object" : "scalar"),
  ).toLowerCase();
  const kind =
    own(KINDS, word) ??
    fail("invalid-input", `"${word}" is not a kind of type.`, {
      location: { path: formatPath([...path, "type"]) },
      fix: didYouMean(word, Object.keys(KINDS)),
    });
  const key = kind === "Union" ? "types" : "interfaces";
  if (kind === "Enum") recordAt(config.values, [...path, "values"]);
  return {
    name,
    kind,
    path,
    config,
    fields:
      kind === "Object" || kind === "Input" || kind === "Interface"
        ? mapEntries(fields, [...path, "fields"], fieldSpec)
        : undefined,
    related: listAt(kind === "Union" ? types : (interfaces ?? []), [
      ...path,
      key,
    ]).map((each, index) => plainUse(each as string, [...path, key, index])),
  };
}

function fieldSpec(
  name: string,
  { type, list, required, args, ...config }: Config,
  path: ObjectPath,
): FieldSpec {
  if (args !== undefined && path.at(-2) === "args")
    malformed([...path, "args"], "no arguments on an argument");
  return {
    name,
    config,
    type: typeUse({ type, list, required }, path),
    args:
      args === undefined
        ? undefined
        : mapEntries(args, [...path, "args"], fieldSpec),
  };
}

function typeUse(start: Config, startPath: ObjectPath): TypeUse {
  const levels: boolean[] = [];
  for (
    let [use, path] = [start, startPath];
    levels.push(!use.required) <= limits.nesting;
  ) {
    if ((use.type === undefined) === (use.list === undefined))
      malformed(path, 'either "type" or "list"');
    if (use.list === undefined)
      return { named: use.type as string, levels, path: [...path, "type"] };
    path = [...path, "list"];
    use = recordAt(use.list, path);
  }
  fail(
    "limit-exceeded",
    `This list is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
    { location: { path: formatPath(startPath) } },
  );
}
