export interface TypeRef {
  kind: string;
  name?: string | null;
  ofType?: TypeRef | null;
}

export interface Member {
  name: string;
  type: TypeRef;
  description?: string | null;
  args?: readonly Member[];
  defaultValue?: string | null;
  /** A guard stands before it, or before its type. Only the generator knows that. */
  isGuarded?: boolean;
}

export interface NamedType {
  kind: string;
  name: string;
  fields?: readonly Member[] | null;
  inputFields?: readonly Member[] | null;
}

export interface Schema {
  queryType?: { name: string } | null;
  mutationType?: { name: string } | null;
  types: readonly NamedType[];
}

const TYPE =
  "type { kind name ofType { kind name ofType { kind name ofType { kind name ofType { kind name ofType { kind name } } } } } }";

export const INTROSPECTION: string = `{ result: __schema { queryType { name } mutationType { name } types { kind name fields(includeDeprecated: true) { name ${TYPE} args { name defaultValue ${TYPE} } } inputFields { name description defaultValue ${TYPE} } } } }`;

export const nameOf = ({ name, ofType }: TypeRef): string =>
  name ?? nameOf(ofType!);

export function textOf({ kind, name, ofType }: TypeRef): string {
  if (!ofType) return name!;
  return kind === "LIST" ? `[${textOf(ofType)}]` : `${textOf(ofType)}!`;
}

/** Hasura's two conventions for names differ only in case and underscores. */
export const isSameName = (a: string, b: string): boolean =>
  a.replaceAll("_", "").toLowerCase() === b.replaceAll("_", "").toLowerCase();

export const isList = ({ type }: Member): boolean =>
  textOf(type).startsWith("[");

export const isRequired = ({ type, defaultValue }: Member): boolean =>
  type.kind === "NON_NULL" && defaultValue == null;

/** Finds the named types of a schema. */
export class Types {
  readonly #byName: Map<string, NamedType>;

  constructor(readonly schema: Schema) {
    this.#byName = new Map(schema.types.map((type) => [type.name, type]));
  }

  of({ type }: Member): NamedType {
    return (
      this.#byName.get(nameOf(type)) ?? { kind: "SCALAR", name: nameOf(type) }
    );
  }

  rootFields(isQuery: boolean, given: string | undefined): readonly Member[] {
    const { queryType, mutationType } = this.schema;
    const names = isQuery
      ? [queryType?.name, "Query", "query_root"]
      : [mutationType?.name, "Mutation", "mutation_root"];
    return (
      (given ? [given] : names)
        .map((name) => this.#byName.get(name!))
        .find(Boolean)?.fields ?? []
    );
  }
}
