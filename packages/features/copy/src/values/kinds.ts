import type { Column, Dialect, ValueKind } from "@schemawright/sql";

/** The form in which a column's values are read and written. */
export type Kind =
  Exclude<ValueKind, "enum" | "list" | "spatial" | "vector"> | "array";

export function kindOf({ type, isArray }: Column, dialect: Dialect): Kind {
  if (isArray) return "array";
  const found = dialect.columnType(type);
  const kind = found?.exchangedAs ?? found?.kind ?? "other";
  if (kind === "enum" || kind === "list") return "text";
  return kind === "spatial" || kind === "vector" ? "other" : kind;
}

/** MySQL's booleans are integers of width 1. */
export const isBoolean = (column: Column, dialect: Dialect): boolean =>
  kindOf(column, dialect) === "boolean" ||
  (column.width === 1 && (column.type === "tinyint" || column.type === "bit"));

export const isNumeric = (kind: Kind): boolean =>
  kind === "integer" || kind === "decimal" || kind === "float";

export const isSingleFloat = ({ type }: Column, dialect: Dialect): boolean =>
  dialect.columnType(type)?.bits === 32;

/** The least and the greatest value of an integer column. */
export function rangeOf(column: Column, dialect: Dialect): [bigint, bigint] {
  if (column.type === "bit") return [0n, 2n ** BigInt(column.width ?? 1) - 1n];
  const size = 2n ** BigInt(dialect.columnType(column.type)!.bits!);
  return column.isUnsigned ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n];
}
