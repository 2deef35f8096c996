import {
  isDecimalScalar,
  scalarMapping,
  writtenArguments,
  type Args,
} from "@schemawright/classes";
import { tagged, type Arguments, type Value } from "@schemawright/schema";
import { isExactNumber } from "@schemawright/sql";
import { takesLength } from "./directives/dialectSupport";
import type { Options, TableField, Tables } from "./tables";
import { bigIntTransformer } from "./transformers";

/** A size that a definition gives to every use is meant for the columns that have such a size. Other columns keep what their type `implied`. */
export function fitDefaultSizes(
  column: Options,
  implied: Options,
  use: Arguments,
  { dialect }: Tables,
): void {
  const type = String(column.type);
  const isDecimal =
    /^(dec|numeric|fixed)/.test(type) &&
    column.transformer !== bigIntTransformer;
  const fits = {
    length: takesLength(type, dialect),
    precision: isDecimal,
    scale: isDecimal,
  };
  for (const [size, isFitting] of Object.entries(fits))
    if (!isFitting && size in use && !(size in writtenArguments(use)))
      column[size] = implied[size];
}

/** Takes out of a column the arguments that its type cannot have, and warns of those that lose values. */
export function fitArguments(
  column: Options,
  given: Args,
  { field, path }: TableField,
  tables: Tables,
): void {
  const { dialect } = tables;
  const mapping = scalarMapping(field.type, tables.scalars);
  // The advice is to change the column, which a database that exists has settled.
  const warn = (message: string, fix: string): void => {
    if (!tables.database) tables.warn("inexpressible", path, message, fix);
  };
  const drop = (key: string, reason: string): void => {
    if (column[key] === undefined) return;
    column[key] = undefined;
    tables.warn("ignored-option", path, `"${key}" ${reason}, and is left out.`);
  };

  if (dialect === "postgres") column.charset = undefined;
  if (!takesLength(String(column.type), dialect))
    drop("length", `does not go with the column type ${column.type}`);
  if (dialect === "postgres" && column.type === "double precision")
    for (const key of ["precision", "scale"])
      drop(key, 'needs type: "decimal" on Postgres');
  if (column.precision === undefined)
    drop("scale", 'has no effect without "precision"');
  else if (dialect === "sqlite" && column.scale !== undefined)
    warn(
      "SQLite does not round to a column's scale.",
      "Round the values before you store them.",
    );
  const { default: text } = column;
  if (
    dialect === "mysql" &&
    column.type === "varchar" &&
    typeof text === "string" &&
    text.length > 255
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
    dialect === "postgres" || /json|array|set|vector/.test(String(given.type));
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
    dialect === "sqlite" &&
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
      'For 64 bits, add type: "bigint".',
    );
  if (mapping === "Uint8Array" && given.default !== undefined)
    warn(
      "A default is stored as its text, not as the bytes that it spells.",
      "Give it as defaultSql.",
    );
}

/** In a column of exact numbers, a default that a float would round, or give an exponent, stays the text that it is. */
export function keepDigits(
  column: Options,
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
    const text = withoutExponent(tagged(value!, "$number") ?? String(plain));
    return text === undefined || text === String(plain) ? plain : text;
  };
  column.default = exact(written, column.default);
}

/** With no more zeros than it needs. Undefined for zero, and for an exponent that no column holds. */
function withoutExponent(number: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d\d?))?$/i.exec(number) ?? [];
  if (whole === undefined || Number(number) === 0) return undefined;
  const point = whole.length + Number(exponent);
  const digits =
    "0".repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, "0");
  const cut = Math.max(1, point);
  return (
    sign +
    `${digits.slice(0, cut)}.${digits.slice(cut)}`.replace(
      /^0+(?=\d)|\.?0*$/g,
      "",
    )
  );
}
