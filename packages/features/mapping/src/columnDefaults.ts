// TypeORM puts a default into SQL as it is, and rounds a number on MySQL. Whatever that would spoil is written as SQL here.

import { isDeepStrictEqual } from "node:util";
import { parseIsoDate, scalarMapping } from "@schemawright/classes";
import type { DialectName } from "@schemawright/sql";
import { isRecord, own } from "@schemawright/diagnostics";
import { typeNamed } from "@schemawright/schema";
import type { Options, TableField, Tables } from "./tables";
import { isJsonColumn, jsonTransformer } from "./transformers";

const NOW = /^\s*(now|current_timestamp)\s*(\(\s*\))?\s*$/i;
const MOMENT_TYPES = new Set<unknown>([
  "timestamptz",
  "datetime",
  "timestamp with time zone",
]);

/** The options `default` and `onUpdate`, where they have to be other than as given. */
export function columnDefaults(
  column: Options,
  defaultSql: string | undefined,
  source: TableField,
  tables: Tables,
): Options {
  const { dialect } = tables;
  /** MySQL reports the clock with the column's precision, and TypeORM takes that for a change. */
  const precise = (sql: string): string =>
    dialect === "mysql" && column.precision && NOW.test(sql)
      ? `CURRENT_TIMESTAMP(${column.precision})`
      : sql;
  const changed: Options = {};
  if (typeof column.onUpdate === "string")
    changed.onUpdate = precise(column.onUpdate);
  const isGiven = column.default !== undefined && column.default !== null;
  const sql =
    defaultSql !== undefined
      ? precise(defaultSql)
      : isGiven && !tables.options.legacyTables
        ? literalOf(column, source, tables)
        : undefined;
  const list = [column.default].flat();
  // TypeORM 0.3 takes no function for the default of an enum.
  if (column.array && sql === `'{${list.join()}}'`) changed.default = list;
  else if (column.type === "enum" && /^'[^]*'$/.test(defaultSql ?? ""))
    changed.default = defaultSql!.slice(1, -1);
  else if (sql !== undefined) changed.default = () => sql;
  return changed;
}

function quoted(text: string, dialect: DialectName): string {
  const escaped = text.replaceAll("'", "''");
  return `'${dialect === "mysql" ? escaped.replaceAll("\\", "\\\\").replaceAll("\n", "\\n") : escaped}'`;
}

/** Undefined where TypeORM does it right. */
function literalOf(
  column: Options,
  source: TableField,
  tables: Tables,
): string | undefined {
  const { dialect } = tables;
  const value = column.default;
  if (isJsonColumn(column)) return jsonLiteral(column, source, tables);
  if (column.array)
    return typeof value === "string" && value.startsWith("{")
      ? undefined
      : arrayLiteral(
          [value]
            .flat()
            .map((item) =>
              column.type === "timestamptz" ? utcText(item) : item,
            ),
        );
  if (MOMENT_TYPES.has(column.type) && typeof value === "number")
    return momentLiteral(
      new Date(value),
      Number(column.precision ?? 0),
      dialect,
    );
  if (
    MOMENT_TYPES.has(column.type) &&
    typeof value === "string" &&
    /^[\d-]+(T|$)/.test(value)
  ) {
    const moment = parseIsoDate(value);
    if (moment)
      return momentLiteral(moment, Number(column.precision ?? 0), dialect);
    tables.error(
      "invalid-default",
      source.path,
      `The default ${JSON.stringify(value)} is not an ISO 8601 date.`,
    );
  }
  if (
    typeof value === "number" &&
    /^double/.test(String(column.type)) &&
    column.precision === undefined &&
    value !== 0
  ) {
    const text = extremeFloatText(value, dialect);
    if (text) return `'${text}'`;
  }
  if (
    dialect === "postgres" &&
    typeof value === "string" &&
    /::[\w\s.[\]"-]/.test(value)
  )
    tables.warn(
      "inexpressible",
      source.path,
      'TypeORM takes "::" in a default for a cast, and so will always find a change pending.',
    );
  if (
    dialect === "mysql" &&
    typeof value !== "boolean" &&
    /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(String(value))
  ) {
    const [whole, fraction = ""] = String(value).split(".") as [
      string,
      string?,
    ];
    const { scale } = column as { scale?: number };
    const isPlain = !String(value).includes("e");
    const text =
      scale && isPlain && fraction.length <= scale
        ? `${whole}.${fraction.padEnd(scale, "0")}`
        : String(value);
    const written =
      typeof value === "number" ? value.toFixed(scale) : String(value);
    return text === written || (scale !== undefined && fraction.length > scale)
      ? undefined
      : `'${text}'`;
  }
  // Postgres prints a positive fraction without the quotes that TypeORM expects.
  if (
    dialect === "postgres" &&
    /^(numeric|decimal)$/.test(String(column.type)) &&
    /^\d+\.\d+$/.test(String(value))
  )
    return String(value);
  if (dialect === "mysql" && /[\uD800-\uDFFF]/.test(String(value)))
    tables.warn(
      "inexpressible",
      source.path,
      'The server reports an emoji in a default as "?", so TypeORM will always find a change pending.',
    );
  if (typeof value === "bigint") return `'${value}'`;
  return typeof value === "string" && quoted(value, dialect) !== `'${value}'`
    ? quoted(value, dialect)
    : undefined;
}

/** A very small or very large number as the server prints it. */
function extremeFloatText(
  value: number,
  dialect: DialectName,
): string | undefined {
  const [digits, power] = value.toExponential().split("e") as [string, string];
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 15) return undefined;
  if (dialect === "postgres")
    return `${digits}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  if (exponent >= 15 || exponent < -15) return `${digits}e${exponent}`;
  return `${value < 0 ? "-" : ""}0.${"0".repeat(-exponent - 1)}${digits.replace(/\D/g, "")}`;
}

/** Undefined for text that is no JSON, or that has a number which would not come back as written. */
function parsedExactly(text: string): unknown {
  try {
    return /\d{16}|\d[.e]\d/i.test(text) ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

function jsonLiteral(
  column: Options,
  { field }: TableField,
  tables: Tables,
): string | undefined {
  const { dialect } = tables;
  const given = column.default;
  const parsed =
    column.type === "jsonb" &&
    typeof given === "string" &&
    /^\s*[[{]/.test(given)
      ? parsedExactly(given)
      : undefined;
  if (parsed) return quoted(jsonbText(parsed), dialect);
  // Text that is JSON already is how TypeORM is usually given such a default.
  if (typeof given === "string" && /^\s*[[{"]/.test(given))
    return given.includes("'") || (dialect === "mysql" && given.includes("\\"))
      ? jsonQuoted(given, dialect)
      : undefined;
  const value = jsonTransformer.to([
    typed(field.isList ? [given].flat() : given, field.type, tables),
  ]);
  const [data] = value as [unknown];
  const text = JSON.stringify(data);
  if (dialect !== "postgres") return jsonQuoted(text, dialect);
  // There TypeORM compares data as data, and SQL as text that the server lays out anew.
  const isPlain =
    typeof given === "object" &&
    !text.includes("'") &&
    isDeepStrictEqual(data, given);
  return isPlain ? undefined : quoted(jsonbText(data), dialect);
}

/** With the bigints and dates that the type asks for, at any depth. */
function typed(value: unknown, type: string, tables: Tables): unknown {
  if (Array.isArray(value))
    return value.map((item) => typed(item, type, tables));
  const definition = typeNamed(tables.model, type);
  if (isRecord(value) && definition?.type === "Object")
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        typed(item, own(definition.fields, key)?.type ?? "JSON", tables),
      ]),
    );
  const mapping =
    (definition?.type ?? "Scalar") === "Scalar"
      ? scalarMapping(type, tables.scalars)
      : undefined;
  if (mapping === "bigint" && /^-?\d+$/.test(String(value)))
    return BigInt(String(value));
  if (mapping === "string" && value !== null) return String(value);
  return (
    (mapping === "Date" && typeof value === "string" && parseIsoDate(value)) ||
    value
  );
}

/** As MariaDB reports it. TypeORM drops a JSON column whose default it does not recognise. */
function jsonQuoted(text: string, dialect: DialectName): string {
  if (dialect !== "mysql") return quoted(text, dialect);
  const escaped = text.replace(
    /[\uD800-\uDFFF]/g,
    (half) => `\\u${half.charCodeAt(0).toString(16)}`,
  );
  return `'${escaped.replace(/['\\]/g, "\\$&")}'`;
}

/** As Postgres prints it: short keys first, and a space after each separator. */
function jsonbText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonbText).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).sort(
    ([a], [b]) =>
      Buffer.byteLength(a) - Buffer.byteLength(b) ||
      Buffer.compare(Buffer.from(a), Buffer.from(b)),
  );
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}: ${jsonbText(item)}`).join(", ")}}`;
}

/** For Postgres, in the form that it prints. */
function arrayLiteral(items: readonly unknown[]): string {
  const texts = items.map((item) => {
    if (item === null) return "NULL";
    const text = typeof item === "boolean" ? String(item)[0]! : String(item);
    return /^$|^null$|[{}",\\ \t\n\r]/i.test(text)
      ? `"${text.replace(/["\\]/g, "\\$&")}"`
      : text;
  });
  return quoted(`{${texts.join(",")}}`, "postgres");
}

/** As a server in UTC prints it. */
function utcText(item: unknown): unknown {
  const moment = typeof item === "string" ? parseIsoDate(item) : undefined;
  return (
    moment
      ?.toISOString()
      .replace("T", " ")
      .replace(/\.?0*Z/, "+00") ?? item
  );
}

function momentLiteral(
  moment: Date,
  precision: number,
  dialect: DialectName,
): string {
  // Postgres would print any other form in the session's time zone.
  if (dialect === "postgres")
    return `to_timestamp('${moment.getTime() / 1000}')`;
  const [seconds, fraction] = moment
    .toISOString()
    .slice(0, -1)
    .replace("T", " ")
    .split(".") as [string, string];
  if (dialect === "sqlite") return `'${seconds}.${fraction}'`;
  return `'${seconds}${precision > 0 ? `.${fraction.padEnd(6, "0").slice(0, precision)}` : ""}'`;
}
