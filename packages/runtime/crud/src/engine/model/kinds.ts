import {
  anyColumnType,
  dialectOfDriver,
  isExactNumber,
  type ColumnType,
  type Dialect,
  type ValueKind,
} from "@schemawright/sql";
import type { EntityMetadata } from "typeorm";

export type Column = EntityMetadata["columns"][number];

/** A `bigint` is an integer that TypeORM loads as text. */
export type Kind = ValueKind | "bigint";

export const typeNameOf = ({ type }: Column): string =>
  typeof type === "function" ? type.name : type;

export const dialectOf = ({ entityMetadata }: Column): Dialect =>
  dialectOfDriver(entityMetadata.connection.options.type)!;

/** The columns of a view may have no type, or one that is another database's. */
export function typeOf(column: Column): ColumnType {
  const name = typeNameOf(column);
  return (
    dialectOf(column).columnType(name) ??
    anyColumnType(name) ?? { name, kind: "other" }
  );
}

/** What a client sends for a column, which its options decide as well as its type. */
export function kindOf(column: Column): Kind {
  if (column.generationStrategy === "uuid") return "uuid";
  const { kind, name } = typeOf(column);
  if (kind === "enum" && !column.enum) return "text";
  if (kind === "integer" && isExactNumber(typeNameOf(column))) return "bigint";
  // An amount of money is written with its currency.
  return name === "money" ? "other" : kind;
}
