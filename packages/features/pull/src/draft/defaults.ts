// A default has to be right as SQL, and also equal to what TypeORM reads back.

import { postgres, type Column, type Dialect } from "@schemawright/sql";
import type { ColumnOptions } from "@schemawright/tables";

const isWhole = (text: string): boolean =>
  Number.isSafeInteger(Number(text)) && String(Number(text)) === text;

function isNumeric(type: string, dialect: Dialect): boolean {
  const { kind = "other" } = dialect.columnType(type) ?? {};
  return /^(integer|decimal|float)$/.test(kind) && type !== "money";
}

/** Whether a row that is given no value gets MySQL's `0000-00-00`, which no date can stand for. */
export const defaultsToZeros = (column: Column, dialect: Dialect): boolean =>
  /^(date|timestamp)$/.test(dialect.columnType(column.type)?.kind ?? "") &&
  column.default?.startsWith("'0000-00-00") === true;

/** `default`, `defaultSql` or `exactSql`. `type` is the one that TypeORM is given. */
export function defaultOptions(
  column: Column,
  type: string,
  dialect: Dialect,
): ColumnOptions {
  const { default: sql } = column;
  if (sql === undefined) return {};
  if (dialect.typeorm.defaults.hasCasts) return castDefault(sql, type, column);
  if (type === "boolean" && /^[01]$/.test(sql)) return { default: sql === "1" };
  if (isNumeric(type, dialect) && isWhole(sql) && !column.scale)
    return { default: Number(sql) };
  if (
    !dialect.abilities.hasTypeAffinity &&
    type === "decimal" &&
    /^-?[\d.]+$/.test(sql)
  )
    return { default: sql };
  const text = /^'([^'\\]*)'$/.exec(sql)?.[1];
  return text === undefined ||
    type.startsWith("json") ||
    isNumeric(type, dialect)
    ? { defaultSql: sql.replace(/^(CURRENT_TIMESTAMP)\(\)$/, "$1") }
    : { default: text };
}

const hasZone = (type: string): boolean => /tz$|with time zone/.test(type);

/** PostgreSQL prints a constant with a cast, as in `'a'::text`. */
function castDefault(sql: string, type: string, column: Column): ColumnOptions {
  if (type === "boolean" && /^(true|false)$/.test(sql))
    return { default: sql === "true" };
  const [, literal = sql, cast] =
    /^('(?:[^']|'')*')::([\w\s.[\]"-]+)$/.exec(sql) ?? [];
  // Between a time with a zone and one without, the cast is made anew in each session's zone.
  if (cast && /^(time|date)/.test(cast) && hasZone(cast) !== hasZone(type))
    return { exactSql: sql };
  const inner = literal.replace(/^'|'$/g, "");
  if (isNumeric(type, postgres) && isWhole(inner) && !column.isArray)
    return { default: Number(inner) };
  if (/^-?\d+$/.test(sql)) return { default: sql };
  if (literal !== sql && !/'|::/.test(inner) && !type.startsWith("json"))
    return { default: inner };

  // TypeORM drops every cast. Where that changes nothing, so do we.
  const bare = literal.replace(/^(nextval\('[^']*')::regclass\)$/, "$1)");
  const isRespelled =
    /::|current_(time|date)|localtime/i.test(bare) ||
    /[A-Z\P{ASCII}]/u.test(bare.replace(/'[^']*'/g, ""));
  return isRespelled ? { exactSql: sql } : { defaultSql: bare };
}
