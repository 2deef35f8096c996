// A default has to be right as SQL, and also equal to what TypeORM reads back.

import type { Column, Dialect } from "@schemawright/database";
import type { Options } from "./draft";

const isWhole = (text: string): boolean =>
  Number.isSafeInteger(Number(text)) && String(Number(text)) === text;

const NUMBERS = /int|^(numeric|decimal|real|double|float|year)/;
const isNumeric = (type: string): boolean =>
  NUMBERS.test(type) && !/interval|point/.test(type);

/** `default`, `defaultSql` or `exactSql`. `type` is the one that TypeORM is given. */
export function defaultOptions(
  column: Column,
  type: string,
  dialect: Dialect,
): Options {
  const { default: sql } = column;
  if (sql === undefined) return {};
  if (dialect === "postgres") return postgresDefault(sql, type, column);
  if (type === "boolean" && /^[01]$/.test(sql)) return { default: sql === "1" };
  if (isNumeric(type) && isWhole(sql) && !column.scale)
    return { default: Number(sql) };
  if (dialect === "mysql" && type === "decimal" && /^-?[\d.]+$/.test(sql))
    return { default: sql };
  const text = /^'([^'\\]*)'$/.exec(sql)?.[1];
  return text === undefined || type.startsWith("json") || isNumeric(type)
    ? { defaultSql: sql.replace(/^(CURRENT_TIMESTAMP)\(\)$/, "$1") }
    : { default: text };
}

const hasZone = (type: string): boolean => /tz$|with time zone/.test(type);

function postgresDefault(sql: string, type: string, column: Column): Options {
  if (type === "boolean" && /^(true|false)$/.test(sql))
    return { default: sql === "true" };
  const [, literal = sql, cast] =
    /^('(?:[^']|'')*')::([\w\s.[\]"-]+)$/.exec(sql) ?? [];
  // Between a time with a zone and one without, the cast is made anew in each session's zone.
  if (cast && /^(time|date)/.test(cast) && hasZone(cast) !== hasZone(type))
    return { exactSql: sql };
  const inner = literal.replace(/^'|'$/g, "");
  if (isNumeric(type) && isWhole(inner) && !column.isArray)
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
