// The one form that every way of defining a schema is turned into.
import type { ObjectPath } from "@schemawright/diagnostics";
import type { TypeKind } from "@schemawright/schema";
import type { GraphQLNamedType, GraphQLType } from "graphql";

export type Config = Record<string, unknown>;

export interface TypeUse {
  /** A type's name, or a type that is already built. */
  named: string | GraphQLType;
  /** Whether each level is nullable, outermost first. */
  levels: readonly boolean[];
  /** Puts another type in the place of the named one, such as its connection. */
  derive?: (type: GraphQLNamedType) => GraphQLType;
  path: ObjectPath;
}

export interface FieldSpec {
  name: string;
  type: TypeUse;
  args?: FieldSpec[];
  /** Handed to graphql as it is: the description, the resolver and so on. */
  config: Config;
  /** A default as an SDL literal, which can be read only once its type is built. */
  defaultLiteral?: string;
}

export interface TypeSpec {
  name: string;
  kind: TypeKind;
  path: ObjectPath;
  fields?: FieldSpec[];
  /** Its interfaces, or a union's members. */
  related?: TypeUse[];
  config: Config;
}

export interface DirectiveSpec {
  args: FieldSpec[];
  config: Config;
}

export interface SchemaSpec {
  types: TypeSpec[];
  /** Types that are already built, by the names that definitions use for them. */
  known?: Record<string, GraphQLNamedType>;
  roots: { query?: string; mutation?: string; subscription?: string };
  extraTypes?: TypeUse[];
  directives?: DirectiveSpec[];
  /** The schema is never run, so only its references are checked, and each default is null. */
  isInert?: boolean;
  config?: Config;
}

export function plainUse(
  named: string | GraphQLType,
  path: ObjectPath,
): TypeUse {
  return { named, levels: [true], path };
}
