// A Date holds milliseconds, and a key that has more would name another row, or none. The rest is kept beside it.
import type { Dialect } from "../database";
import type { Field } from "./tables";

const rests = new WeakMap<Date, number>();

export const microsecondsOf = (value: unknown): number =>
  (value instanceof Date && rests.get(value)) || 0;

export function withMicroseconds<Value>(value: Value, rest: unknown): Value {
  if (value instanceof Date && Number(rest) > 0) rests.set(value, Number(rest));
  return value;
}

export function exactIso(date: Date): string {
  const rest = microsecondsOf(date);
  return date
    .toISOString()
    .replace("Z", rest ? `${String(rest).padStart(3, "0")}Z` : "Z");
}

export const isTimeKey = ({ kind, column }: Field): boolean =>
  kind === "timestamp" && column.isPrimary;

export const restSql = (dialect: Dialect, column: string): string =>
  ({
    postgres: `EXTRACT(MICROSECONDS FROM ${column})::int % 1000`,
    mysql: `MICROSECOND(${column}) % 1000`,
    sqlite: "0",
  })[dialect];

export function plusRestSql(
  dialect: Dialect,
  { column }: Field,
  sql: string,
  rest: string,
): string {
  if (dialect === "sqlite") return sql;
  if (dialect === "mysql")
    return `(CAST(${sql} AS DATETIME(6)) + INTERVAL ${rest} MICROSECOND)`;
  const type = /tz|with time/.test(String(column.type))
    ? "timestamptz"
    : "timestamp";
  return `(${sql}::${type} + ${rest}::int * INTERVAL '1 microsecond')`;
}
