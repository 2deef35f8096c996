import {
  isDecimalScalar,
  scalarMapping,
  writtenArguments,
  type Args,
} from "@schemawright/classes";
import { tagged, type Arguments, type Value } from "@schemawright/schema";
import { isExactNumber, plainNumber, type Dialect } from "@schemawright/sql";
import type { ColumnDefinition } from "@schemawright/tables";
import type { TableField, Tables } from "./tables";
import { bigIntTransformer } from "./transformers";

/** TypeORM refuses to start if a column of any other type has a length. */
const takesLength = ({ type }: ColumnDefinition, dialect: Dialect): boolean =>
  dialect.columnType(String(type))?.size === "length";

/** A size that a definition gives to every use is meant for the columns that have such a size. Other columns keep what their type `implied`. */
export function fitDefaultSizes(
  column: ColumnDefinition,
  implied: ColumnDefinition,
  use: Arguments,
  { dialect }: Tables,
): void {
  const type = String(column.type);
  const isDecimal =
    /^(dec|numeric|fixed)/.test(type) &&
    column.transformer !== bigIntTransformer;
  const fits = {
    length: takesLength(column, dialect),
    precision: isDecimal,
    scale: isDecimal,
  };
  for (const size of ["length", "precision", "scale"] as const)
    if (!fits[size] && size in use && !(size in writtenArguments(use)))
      column[size] = implied[size] as number | undefined;
}

/** Takes out of a column the arguments that its type cannot have, and warns of those that lose values. */
export function fitArguments(
  column: ColumnDefinition,
  given: Args,
  { field, path }: TableField,
  tables: Tables,
): void {
  const { dialect } = tables;
  const { hasTypeAffinity } = dialect.abilities;
  const { reads } = dialect.typeorm;
  const mapping = scalarMapping(field.type, tables.scalars);
  // The advice is to change the column, which a database that exists has settled.
  const warn = (message: string, fix: string): void => {
    if (!tables.database) tables.warn("inexpressible", path, message, fix);
  };
  const drop = (
    key: "length" | "precision" | "scale",
    reason: string,
  ): void => {
    if (column[key] === undefined) return;
    column[key] = undefined;
    tables.warn("ignored-option", path, `"${key}" ${reason}, and is left out.`);
  };

  // Where types are only suggestions, a character set does no harm.
  if (!reads.has("charset") && !hasTypeAffinity) column.charset = undefined;
  // SQLite counts up only a key of the type `integer`, which has 64 bits.
  if (
    hasTypeAffinity &&
    !tables.database &&
    column.generated === "increment" &&
    column.type !== "int" &&
    dialect.columnType(String(column.type))?.kind === "integer"
  )
    column.type = "integer";
  if (!takesLength(column, dialect))
    drop("length", `does not go with the column type ${column.type}`);
  if (
    column.type === "double precision" &&
    !dialect.columnType(column.type)?.size
  )
    for (const key of ["precision", "scale"] as const)
      drop(key, 'needs type: "decimal" on Postgres');
  if (column.precision === undefined)
    drop("scale", 'has no effect without "precision"');
  else if (hasTypeAffinity && column.scale !== undefined)
    warn(
      "SQLite does not round to a column's scale.",
      "Round the values before you store them.",
    );
  const { default: text } = column;
  if (
    column.type === "varchar" &&
    typeof text === "string" &&
    text.length > (dialect.typeorm.impliedSize("varchar").length ?? Infinity)
  )
    column.length ??= text.length;

  if (
    given.type === "simple-array" &&
    mapping !== "string" &&
    mapping !== undefined
  )
    warn(
      `A simple-array gives its items back as text, not as ${field.type}.`,
      'Use type: "simple-json".',
    );
  const holdsList =
    reads.has("array") || /json|array|set|vector/.test(String(given.type));
  if (field.isList && given.type !== undefined && !holdsList)
    warn(
      `A ${given.type} column holds one value, and not a list.`,
      "Leave the type out.",
    );
  else if (field.isList && given.type === "date")
    warn(
      "The time zone can shift the days of a list in a date column.",
      "Leave the type out.",
    );
  if (
    hasTypeAffinity &&
    mapping === "bigint" &&
    isExactNumber(String(given.type))
  )
    warn(
      `SQLite's drivers give a ${given.type} column as a number, which rounds past 2^53.`,
      "Leave the type out to keep every digit.",
    );
  if (
    column.generated &&
    column.type === "int" &&
    given.type === undefined &&
    mapping === "bigint"
  )
    warn(
      `A generated key is a 32-bit int, although the field is ${field.type}.`,
      'For 64 bits, add type: "bigint", and migrate the table if it exists.',
    );
  if (mapping === "Uint8Array" && given.default !== undefined)
    warn(
      "A default is stored as its text, not as the bytes that it spells.",
      "Give it as defaultSql.",
    );
}

/** In a column of exact numbers, a default that a float would round, or give an exponent, stays the text that it is. */
export function keepDigits(
  column: ColumnDefinition,
  written: Value | undefined,
  { field }: TableField,
  { options }: Tables,
): void {
  const isExact =
    isExactNumber(String(column.type)) ||
    (isDecimalScalar(field.type) &&
      !/^(double|float|real)/.test(String(column.type)));
  if (!isExact || options.legacyTables || column.default === undefined) return;
  const exact = (value: Value | undefined, plain: unknown): unknown => {
    if (Array.isArray(value) && Array.isArray(plain))
      return value.map((item, index) => exact(item, plain[index]));
    if (typeof plain !== "number") return plain;
    const text = plainNumber(tagged(value!, "$number") ?? plain);
    return text === undefined || text === "0" || text === String(plain)
      ? plain
      : text;
  };
  column.default = exact(written, column.default);
}
