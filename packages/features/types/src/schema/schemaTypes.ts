import { didYouMean, type Reporter } from "@schemawright/diagnostics";
import {
  globalSymbol,
  indexedType,
  literalType,
  nullableType,
  objectType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Documentation,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import { locate } from "@schemawright/schema";
import {
  GraphQLList,
  GraphQLNonNull,
  isIntrospectionType,
  isScalarType,
  type GraphQLEnumType,
  type GraphQLNamedType,
  type GraphQLType,
} from "graphql";
import { FILES } from "../files";
import type { TypesJob } from "../job/jobOptions";
import { Names } from "../names";
import type { Api } from "./clientsApi";
import { scalarTypes, type Side } from "./scalars";

const ARRAY = globalSymbol("Array");
const READONLY_ARRAY = globalSymbol("ReadonlyArray");
/** `{}` would admit any value at all. */
export const EMPTY_OBJECT: TypeNode = referenceType(
  globalSymbol("Record"),
  "string",
  "never",
);

export function docOf(member: {
  description?: string | null;
  deprecationReason?: string | null;
}): Documentation {
  return {
    text: member.description ?? undefined,
    deprecated: member.deprecationReason ?? undefined,
  };
}

/** How each GraphQL type is written in TypeScript, for all files of one job. */
export class SchemaTypes {
  readonly names: Names;
  /** The schema's types, without those of introspection. */
  readonly all: readonly GraphQLNamedType[];
  readonly scalars = new Map<string, Record<Side, TypeNode>>();
  readonly scalarsSymbol: CodeSymbol;
  readonly maybeSymbol: CodeSymbol;
  /** The type that lists the members of each interface and union. */
  readonly possibleTypes: CodeSymbol;
  readonly #symbols = new Map<string, CodeSymbol>();

  constructor(
    readonly api: Api,
    readonly job: TypesJob,
    readonly report: Reporter,
  ) {
    const names = (this.names = new Names(job.naming ?? {}, report));
    this.all = Object.values(api.schema.getTypeMap()).filter(
      (type) => !isIntrospectionType(type),
    );
    const declared = this.all
      .filter((type) => !isScalarType(type))
      .map(({ name }) => [name, names.typeName(name)] as const);
    // Of `URL` and `Url`, the one that needs no change keeps its name.
    for (const isKept of [true, false])
      for (const [name, wanted] of declared)
        if ((name === wanted) === isKept)
          this.#symbols.set(
            name,
            names.claim(FILES.schema, wanted, () => locate(api.model, [name])),
          );
    this.scalarsSymbol = names.claim(FILES.scalars, "Scalars");
    this.maybeSymbol = names.claim(FILES.schema, "Maybe");
    this.possibleTypes = names.claim(FILES.schema, "PossibleTypenames");
    const custom = this.all.filter(isScalarType).map(({ name }) => name);
    for (const name of new Set([
      "ID",
      "String",
      "Boolean",
      "Int",
      "Float",
      ...custom,
    ]))
      this.scalars.set(name, scalarTypes(name, job, api, report));
  }

  /** Warns of the keys of an option that are not `known`, since they have no effect. */
  checkKeys(
    option: "scalars" | "mappers" | "enumValues",
    what: string,
    known: readonly string[],
  ): void {
    const names = Object.keys(this.job[option] ?? {}).filter(
      (name) => !known.includes(name),
    );
    if (names.length > 0)
      this.report.warning(
        "ignored-option",
        `"${option}" names what is no ${what} of the schema: ${names.join(", ")}.`,
        { fix: didYouMean(names[0]!, known) },
      );
  }

  isRoot(type: GraphQLNamedType): boolean {
    const { schema } = this.api;
    return [
      schema.getQueryType(),
      schema.getMutationType(),
      schema.getSubscriptionType(),
    ].some((root) => root === type);
  }

  symbolOf({ name }: GraphQLNamedType): CodeSymbol {
    return this.#symbols.get(name)!;
  }

  /** The type of a field's arguments, such as `QueryUserArgs`. */
  argumentsOf({ name }: GraphQLNamedType, field: string): CodeSymbol {
    const { names } = this;
    const key = `${name}.${field}`;
    if (!this.#symbols.has(key))
      this.#symbols.set(
        key,
        names.claim(
          FILES.schema,
          names.typeName(`${name}${names.cased(field)}Args`),
          () => locate(this.api.model, [name, "fields", field]),
        ),
      );
    return this.#symbols.get(key)!;
  }

  named(type: GraphQLNamedType, side: Side): TypeNode {
    const symbol = this.#symbols.get(type.name);
    if (symbol) return referenceType(symbol);
    const scalar = this.scalars.get(type.name)?.[side];
    // Users' own text stays in one small file, since a file that has any is laid out by Prettier.
    if (scalar)
      return typeof scalar === "string"
        ? scalar
        : indexedType(this.scalarsSymbol, type.name, side);
    // All that is left are the enums of introspection.
    return unionType(
      (type as GraphQLEnumType)
        .getValues()
        .map(({ name }) => literalType(name)),
    );
  }

  list(item: TypeNode): TypeNode {
    return referenceType(this.job.readonly ? READONLY_ARRAY : ARRAY, item);
  }

  object(members: readonly PropertySignature[]): TypeNode {
    if (members.length === 0) return EMPTY_OBJECT;
    return objectType(
      this.job.readonly
        ? members.map((member) => ({ ...member, isReadonly: true }))
        : members,
    );
  }

  /** Puts a type's lists and nulls around what `leaf` makes of its named type. */
  wrapped(
    type: GraphQLType,
    leaf: (named: GraphQLNamedType) => TypeNode,
    orNull: (type: TypeNode) => TypeNode = nullableType,
  ): TypeNode {
    const inner = type instanceof GraphQLNonNull ? type.ofType : type;
    const node =
      inner instanceof GraphQLList
        ? this.list(this.wrapped(inner.ofType, leaf, orNull))
        : leaf(inner as GraphQLNamedType);
    return inner === type ? orNull(node) : node;
  }

  /** The schema's types say `Maybe<T>`, which is much less work to lay out than a union. */
  readonly maybe = (type: TypeNode): TypeNode =>
    referenceType(this.maybeSymbol, type);
}
