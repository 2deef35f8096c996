import { plainNumber } from "../../numberText";
import { USUAL_QUERIES, type Queries } from "../../queries";
import { isDated, sorting } from "./sorting";

const MAX_DIGITS = 65;

/**
 * A number is compared with text as a double, and with a literal exactly. The server cuts a literal that is too long,
 * so one digit stands for all those that no column can have. What is no number matches nothing, where it would count as 0.
 */
function exactLiteral(value: unknown): string {
  const [whole, fraction = ""] = plainNumber(value)?.split(".") ?? [];
  if (!whole) return "NULL";
  const room = MAX_DIGITS - whole.replace(/^-?0?/, "").length;
  if (room < 0)
    return `${parseInt(whole) < 0 ? "-" : ""}1${"0".repeat(MAX_DIGITS)}`;
  const kept =
    fraction.length > room ? `${fraction.slice(0, room)}1` : fraction;
  return kept ? `${whole}.${kept}` : whole;
}

export const queries: Queries = {
  ...USUAL_QUERIES,
  operand(value, { type, precision }, bind) {
    const isExact = type.kind === "decimal" || type.kind === "integer";
    if (isExact && typeof value !== "boolean" && !Number.isSafeInteger(value))
      return exactLiteral(value);
    // As a double, 0.1 is not the 0.1 that a FLOAT holds.
    return type.name === "float" && precision === undefined
      ? `CAST(${bind(value)} AS FLOAT)`
      : bind(value);
  },
  selected(sql, { type, precision }) {
    // The server prints six digits of a FLOAT. Where those mean another number, a double gives all of them.
    if (type.name === "float" && precision === undefined)
      return `IF(CAST(CONCAT(${sql}) AS FLOAT) = ${sql}, CONCAT(${sql}) + 0e0, ${sql} + 0e0)`;
    // The drivers' own reading of a day depends on the zone, and that of JSON is repeated by TypeORM.
    if (type.name === "json") return `CAST(${sql} AS CHAR)`;
    // A date of zeros stands for none.
    if (type.kind === "date")
      return `NULLIF(CAST(${sql} AS CHAR), '0000-00-00')`;
    return type.kind === "spatial" ? `ST_AsText(${sql})` : sql;
  },
  withoutEarlyYears(sql, { type }) {
    if (type.name !== "datetime") return undefined;
    const isEarly = `YEAR(${sql}) BETWEEN 1 AND 99`;
    return {
      sql: `IF(${isEarly}, ${sql} + INTERVAL 400 YEAR, ${sql})`,
      years: `IF(${isEarly}, 400, 0)`,
    };
  },
  written: (sql, { type, srid }) =>
    type.kind === "spatial"
      ? `ST_GeomFromText(${sql}${srid === undefined ? "" : `, ${srid}`})`
      : sql,
  now: ({ precision = 0 }) => `CURRENT_TIMESTAMP(${precision})`,
  concat: (left, right) => `CONCAT(${left}, ${right})`,
  emptyRow: "() VALUES ()",
  lastCounter: "LAST_INSERT_ID()",
  sorting,
  // A strict mode refuses the date as text, but not as a number.
  isZeroDate: (sql, column) => (isDated(column) ? `${sql} = 0` : undefined),
  enumPosition: (sql) => `(${sql} + 0)`,
  microseconds: (sql) => `MICROSECOND(${sql}) % 1000`,
  plusMicroseconds: (sql, count) =>
    `(CAST(${sql} AS DATETIME(6)) + INTERVAL ${count} MICROSECOND)`,
  exchangesLocalTime: ({ kind }) => kind === "timestamp",
  exactTextCure:
    "Give it the collation utf8mb4_0900_bin on MySQL or utf8mb4_nopad_bin on MariaDB, or scope by a number.",
  lockLimit: {
    set: (milliseconds) =>
      `SET @schemawright_wait = @@innodb_lock_wait_timeout, innodb_lock_wait_timeout = CAST(LEAST(@@innodb_lock_wait_timeout, ${Math.ceil(milliseconds / 1000)}) AS UNSIGNED)`,
    reset: "SET innodb_lock_wait_timeout = @schemawright_wait",
  },
  // Under the default, a row that we have locked could still be read from an older snapshot.
  isolationLevel: "READ COMMITTED",
};
