import { USUAL_QUERIES, type Queries } from "../../queries";
import { numberOrder } from "./numberOrder";

/** Times are kept as text, with or without their milliseconds, or as a count of those. */
const comparable: Queries["comparable"] = (sql, { type }) =>
  type.kind === "timestamp"
    ? `strftime('%Y-%m-%d %H:%M:%f', CASE typeof(${sql}) WHEN 'integer' THEN ${sql} / 86400000.0 + 2440587.5 ELSE ${sql} END)`
    : sql;

export const queries: Queries = {
  ...USUAL_QUERIES,
  parameter(value) {
    if (value instanceof Date)
      return value.toISOString().replace("T", " ").slice(0, -1);
    if (typeof value === "bigint") return String(value);
    return typeof value === "boolean" ? Number(value) : value;
  },
  // A list has many spellings of each number, and a statement takes only 32,766 parameters.
  operand: (value, { holdsNumbersAsText }, bind) =>
    holdsNumbersAsText && typeof value === "string" && /^[-\d.]+$/.test(value)
      ? `'${value}'`
      : bind(value),
  // The drivers round a large integer, and a rounded key names another row.
  selected: (sql, { type }) =>
    type.kind === "integer"
      ? `CASE WHEN ${sql} BETWEEN -${Number.MAX_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER} THEN ${sql} ELSE CAST(${sql} AS TEXT) END`
      : type.name === "jsonb"
        ? `json(${sql})`
        : sql,
  written: (sql, { type }) => (type.name === "jsonb" ? `jsonb(${sql})` : sql),
  // CURRENT_TIMESTAMP has whole seconds, so two writes in one second could not be told apart.
  now: ({ type }) =>
    type.kind === "timestamp"
      ? "strftime('%Y-%m-%d %H:%M:%f', 'now')"
      : "CURRENT_TIMESTAMP",
  lastCounter: "last_insert_rowid()",
  insertsDeclaredDefaults: true,
  comparable,
  sortable: (sql, column) =>
    column.holdsNumbersAsText ? numberOrder(sql) : comparable(sql, column),
  // An index of several columns is used only if the list is a plain SELECT.
  rowList: (rows) => `(SELECT * FROM (VALUES ${rows}))`,
  microseconds: () => "0",
  plusMicroseconds: (sql) => sql,
  exchangesLocalTime: () => false,
  exactTextCure: "Give it the collation BINARY, or scope by a number.",
  hasOneConnection: true,
  bytesOf: (sql) => `length(CAST(${sql} AS BLOB))`,
  lockClause: "",
};
