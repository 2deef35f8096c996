// TypeORM puts a default into SQL as it is, and rounds a number on MySQL. Whatever that would spoil is written as SQL here.

import { isDeepStrictEqual } from "node:util";
import { parseIsoDate, scalarMapping } from "@schemawright/classes";
import { isRecord, own } from "@schemawright/diagnostics";
import { typeNamed } from "@schemawright/schema";
import { postgres } from "@schemawright/sql";
import { defaultFromSql, type ColumnDefinition } from "@schemawright/tables";
import type { TableField, Tables } from "./tables";
import { isJsonColumn, jsonTransformer } from "./transformers";

const NOW = /^\s*(now|current_timestamp)\s*(\(\s*\))?\s*$/i;
const MOMENT_TYPES = new Set<unknown>([
  "timestamptz",
  "datetime",
  "timestamp with time zone",
]);

/** The options `default` and `onUpdate`, where they have to be other than as given. */
export function columnDefaults(
  column: ColumnDefinition,
  defaultSql: string | undefined,
  source: TableField,
  tables: Tables,
): ColumnDefinition {
  const literals = tables.dialect.typeorm.defaults;
  const precise = (sql: string): string =>
    literals.clockHasPrecision && column.precision && NOW.test(sql)
      ? `CURRENT_TIMESTAMP(${column.precision})`
      : sql;
  const changed: ColumnDefinition = {};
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
  // TypeORM 0.3 takes no function for the default of an array of an enum.
  if (column.array && sql === `'{${list.join()}}'`) changed.default = list;
  else if (sql !== undefined)
    changed.default = defaultFromSql(
      sql,
      column.type === "enum" && defaultSql !== undefined,
    );
  return changed;
}

/** Undefined where TypeORM does it right. */
function literalOf(
  column: ColumnDefinition,
  source: TableField,
  tables: Tables,
): string | undefined {
  const literals = tables.dialect.typeorm.defaults;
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
    return literals.moment(new Date(value), column.precision ?? 0);
  if (
    MOMENT_TYPES.has(column.type) &&
    typeof value === "string" &&
    /^[\d-]+(T|$)/.test(value)
  ) {
    const moment = parseIsoDate(value);
    if (moment) return literals.moment(moment, column.precision ?? 0);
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
    const [digits, power] = value.toExponential().split("e");
    const exponent = Number(power);
    if (exponent < -4 || exponent >= 15)
      return literals.extremeFloat(digits!, exponent);
  }
  if (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(String(value)))
    return literals.number(value as string | number | bigint, {
      type: String(column.type),
      scale: column.scale,
    });
  if (typeof value !== "string") return undefined;
  const reason = literals.whyPending(value);
  if (reason) tables.warn("inexpressible", source.path, reason);
  return literals.text(value) === `'${value}'`
    ? undefined
    : literals.text(value);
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
  column: ColumnDefinition,
  { field }: TableField,
  tables: Tables,
): string | undefined {
  const literals = tables.dialect.typeorm.defaults;
  const given = column.default;
  const parsed =
    column.type === "jsonb" &&
    typeof given === "string" &&
    /^\s*[[{]/.test(given)
      ? parsedExactly(given)
      : undefined;
  if (parsed) return literals.text(jsonbText(parsed));
  // Text that is JSON already is how TypeORM is usually given such a default.
  if (typeof given === "string" && /^\s*[[{"]/.test(given))
    return tables.dialect.quoteText(given) === `'${given}'`
      ? undefined
      : literals.json(given);
  const value = jsonTransformer.to([
    typed(field.isList ? [given].flat() : given, field.type, tables),
  ]);
  const [data] = value as [unknown];
  const text = JSON.stringify(data);
  if (!literals.comparesJsonAsData) return literals.json(text);
  // SQL is compared with the text that the server has laid out anew.
  const isPlain =
    typeof given === "object" &&
    !text.includes("'") &&
    isDeepStrictEqual(data, given);
  return isPlain ? undefined : literals.json(jsonbText(data));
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
  return postgres.quoteText(`{${texts.join(",")}}`);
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
