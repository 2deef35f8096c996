// A server prints types and SQL in its own way. This gives the old side the new side's spelling wherever the two mean the same.

import type { Dialect } from "@schemawright/sql";
import type { MappedColumn, Snapshot } from "../snapshot/snapshot";
import type { TablePair } from "./changes";
import { isStoredAlike } from "./conversions";

const NUMBER = /^-?\d+(\.\d*)?(e[-+]?\d+)?$/i;

/** The value of a literal, so that `'2.50'` equals `2.5` in a column of numbers. */
function constantOf(
  sql: string,
  column: MappedColumn,
  dialect: Dialect,
): string {
  const text = dialect.readText(sql) ?? sql;
  const kind = dialect.columnType(column.type)?.kind ?? "";
  if (kind === "json" && text !== sql)
    try {
      return JSON.stringify(JSON.parse(text), (_, value: unknown) =>
        value?.constructor === Object
          ? Object.fromEntries(Object.entries(value).sort())
          : value,
      );
    } catch {
      return sql;
    }
  if (!/^(integer|decimal|float|boolean)$/.test(kind))
    return text === sql ? sql : dialect.quoteText(text);
  if (!NUMBER.test(text)) return text;
  return kind === "float"
    ? String(Number(text))
    : text.replace(/(\.\d*[1-9])0+$|\.0*$/, "$1");
}

/** SQL without the casts, quotes, brackets and spaces that a server adds. Texts stay as they are. */
const bare = (sql: string): string =>
  sql
    .replace(
      /(?:\b_utf8\w*)?('(?:[^'\\]|''|\\[^])*')|::(?:"[^"]*"|\w+(?: varying| precision| with(?:out)? time zone)?|\.)+(?:\(\d+(?:,\d+)?\))?(?:\[\])?|["`()\s]|(\w+)/g,
      (_, text?: string, word?: string) => text ?? word?.toLowerCase() ?? "",
    )
    .replace(/^(current_timestamp|localtimestamp)/, "now");

/** Only a schema says that a text holds a number, and a database does not even say that it holds JSON. */
export function alignMeanings(
  { columns }: TablePair,
  { isLive }: Snapshot,
): void {
  for (const { before: old, after: next } of columns) {
    const isKnown = isLive
      ? old.isRemembered
      : ![old, next].some(({ holds }) =>
          /^(integer|decimal|uuid)$/.test(holds ?? ""),
        );
    if (old.type === next.type && !isKnown) old.holds = next.holds;
  }
}

export function alignSpelling(
  { before, after, columns }: TablePair,
  dialect: Dialect,
  isLive: boolean,
): void {
  const plain = isLive ? bare : (sql: string): string => sql;
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && b !== undefined && plain(a) === plain(b);

  for (const { before: old, after: next } of columns) {
    const meaningOf = (sql: string | undefined) =>
      sql && constantOf(plain(sql), next, dialect);
    if (
      old.default !== next.default &&
      old.type === next.type &&
      meaningOf(old.default) === meaningOf(next.default)
    )
      old.default = next.default;
    if (!isLive) continue;
    if (isSame(old.onUpdate, next.onUpdate)) old.onUpdate = next.onUpdate;
    if (isSame(old.computed?.sql, next.computed?.sql))
      old.computed!.sql = next.computed!.sql;
    // MariaDB has no computed column that is required.
    if (old.computed && next.computed) old.isNullable = next.isNullable;
    const usual = dialect.abilities.timestampPrecision;
    if (
      /time/.test(old.type) &&
      (old.precision ?? usual) === (next.precision ?? usual)
    )
      old.precision = next.precision;
    if (isStoredAlike(old, next)) old.declaredType = next.declaredType;
  }
  if (!isLive) return;

  // TypeORM's usual name for a rule or an index is a hash of its SQL.
  const isTwin = (
    old: { name?: string },
    next: { name?: string },
    a?: string,
    b?: string,
  ): boolean =>
    isSame(a, b) ||
    (old.name === next.name &&
      /^(CHK|XCL|IDX)_[\da-f]{26}$/.test(old.name ?? ""));
  for (const list of ["checks", "exclusions"] as const)
    for (const old of before[list])
      old.expression =
        after[list].find((next) =>
          isTwin(old, next, old.expression, next.expression),
        )?.expression ?? old.expression;
  for (const old of before.indexes)
    old.where =
      after.indexes.find((next) => isTwin(old, next, old.where, next.where))
        ?.where ?? old.where;
  // These two actions are one where no check can be deferred, and the server may print either.
  if (!dialect.typeorm.reads.has("deferrable"))
    for (const old of before.foreignKeys) {
      const next = after.foreignKeys.find(({ name }) => name === old.name);
      for (const event of ["onDelete", "onUpdate"] as const)
        if (
          next &&
          [old, next].every((key) => /^(RESTRICT|NO ACTION)$/.test(key[event]))
        )
          old[event] = next[event];
    }
}
