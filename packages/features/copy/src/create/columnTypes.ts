// The type in another dialect that holds what a column can, as far as there is one.
import type { Column, Dialect } from "@schemawright/sql";
import { isSingleFloat, kindOf, rangeOf } from "../values/kinds";

const isFlag = ({ type, width }: Column): boolean =>
  width === 1 && (type === "tinyint" || type === "bit");

export function isBoolean(column: Column, dialect: Dialect): boolean {
  return kindOf(column, dialect) === "boolean" || isFlag(column);
}

function integerType(column: Column, from: Dialect, to: Dialect): string {
  const [, greatest] = rangeOf(column, from);
  if (to.family === "sqlite") return "INTEGER";
  if (greatest < 2n ** 15n) return "smallint";
  if (greatest < 2n ** 31n) return "int";
  // Only a bigint can be counted up.
  return greatest < 2n ** 63n || column.counter ? "bigint" : "numeric(20)";
}

function decimalType(column: Column, to: Dialect): string {
  const { precision, scale = 0 } =
    column.type === "money" ? { precision: 19, scale: 2 } : column;
  const size = precision && scale >= 0 && `(${precision},${scale})`;
  if (to.family === "postgres") return `numeric${size || ""}`;
  // Beyond 15 digits, only text is exact there.
  if (to.family === "sqlite")
    return size && precision <= 15 ? `NUMERIC${size}` : "TEXT";
  return `decimal${size && precision <= 65 && scale <= 30 ? size : "(65,30)"}`;
}

/** `keyLength` is the most characters that MySQL can index of it, if it is in a key. */
export function portableType(
  column: Column,
  from: Dialect,
  to: Dialect,
  keyLength?: number,
): string {
  const pick = (postgres: string, mysql: string, sqlite: string): string =>
    ({ postgres, mysql, sqlite })[to.family];
  const text = (length?: number): string =>
    pick(
      length ? `varchar(${length})` : "text",
      keyLength || (length && length <= 255)
        ? `varchar(${Math.min(length || 255, keyLength ?? 255)})`
        : "longtext",
      length ? `VARCHAR(${length})` : "TEXT",
    );
  if (isBoolean(column, from)) return pick("boolean", "tinyint(1)", "BOOLEAN");
  switch (kindOf(column, from)) {
    case "integer":
      return integerType(column, from, to);
    case "decimal":
      return decimalType(column, to);
    case "float":
      return isSingleFloat(column, from)
        ? pick("real", "float", "REAL")
        : pick("double precision", "double", "REAL");
    case "text":
      return text(column.length);
    case "bytes":
      return pick(
        "bytea",
        keyLength ? `varbinary(${keyLength})` : "longblob",
        "BLOB",
      );
    case "date":
      return pick("date", "date", "DATE");
    case "time":
      // MySQL's is a duration.
      return pick(
        from.family === "mysql" ? "interval" : "time",
        "time(6)",
        "TIME",
      );
    case "timestamp":
      return pick(
        from.family === "mysql" && column.type === "timestamp"
          ? "timestamptz"
          : "timestamp",
        "datetime(6)",
        "DATETIME",
      );
    case "json":
    case "array":
      return pick("json", keyLength ? text() : "json", "TEXT");
    case "uuid":
      return pick("uuid", "char(36)", "TEXT");
    default:
      return text();
  }
}

const CLOCK =
  /^\(?(now\(\)|(current_|local)timestamp(\(\d*\))?|datetime\('now'\))\)?$/i;

/** Undefined for one that is more than a constant or the time. */
export function portableDefault(
  column: Column,
  from: Dialect,
  to: Dialect,
): string | undefined {
  const sql = column.default!.replace(/::[\w ."]+(\([\d,]+\))?$/, "");
  const kind = kindOf(column, from);
  if (CLOCK.test(sql) && kind === "timestamp")
    return to.family === "mysql" ? "CURRENT_TIMESTAMP(6)" : "CURRENT_TIMESTAMP";
  if (/^null$/i.test(sql)) return "NULL";
  if (isBoolean(column, from)) {
    const [, yes, no] = /^b?'?(?:(1|t|true)|(0|f|false))'?$/i.exec(sql) ?? [];
    return yes ? "TRUE" : no && "FALSE";
  }
  if (/^-?\d+(\.\d+)?$/.test(sql)) return sql;
  const text = /^'((?:[^']|'')*)'$/.exec(sql)?.[1]?.replaceAll("''", "'");
  const isPlain = !/^(array|bytes)$/.test(kind);
  if (
    text === undefined ||
    !isPlain ||
    (from.family === "mysql" && /\\/.test(text))
  )
    return undefined;
  return to.family === "mysql" ? `(${to.quoteText(text)})` : to.quoteText(text);
}
