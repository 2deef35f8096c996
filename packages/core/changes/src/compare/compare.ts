import type { Dialect, ValueKind } from "@schemawright/sql";
import {
  referenceOf,
  type MappedColumn,
  type MappedTable,
  type Snapshot,
} from "../snapshot/snapshot";
import {
  unpair,
  type AddedColumn,
  type Carry,
  type Changes,
  type ColumnPair,
  type TablePair,
} from "./changes";
import { renewComputed } from "./computedColumns";
import { conversionOf, kindOf } from "./conversions";
import { Decider, type Decisions } from "./decisions";
import { renamedItems } from "./enumsAndJson";
import { fieldNames, tableLabels } from "./labels";
import { Links } from "./links";
import { matchTables } from "./matchTables";
import { ValueSettler } from "./settleValues";
import { skipUnchanged } from "./unchangedTables";
import { alignMeanings, alignSpelling } from "./spelling";

/** What becomes of each table and column on the way from one snapshot to the next. */
export function compare(
  before: Snapshot,
  after: Snapshot,
  decisions: Decisions,
): Changes {
  const decider = new Decider(decisions);
  // What one side does not know of its values, it takes from the other, and that must not outlast this comparison.
  const isAlike =
    !before.isLive &&
    Boolean(before.isFromSchema) === Boolean(after.isFromSchema);
  const own = isAlike
    ? before
    : { ...before, tables: structuredClone(before.tables) };
  const changes = matchTables(own, after, decider);
  // A rename can change a table that looks the same, as when two fields trade names.
  if (decisions.renames.size === 0) skipUnchanged(changes.pairs);
  for (const pair of changes.pairs.filter(({ isSkipped }) => !isSkipped)) {
    if (!isAlike) alignMeanings(pair, before);
    alignSpelling(pair, after.dialect, Boolean(before.isLive));
  }
  new ValueSettler(changes, decider).settle();
  // An answer may make a flag useful that is of no use yet.
  if (changes.questions.length === 0) decider.refuseUnused();
  return changes;
}

/** The required fields that are added to a table, with nothing to give each of its rows a value. */
export const fieldsWithoutValues = ({ pairs }: Changes): string[] =>
  pairs.flatMap(({ after, added, isSkipped }) =>
    added
      .filter(
        (each) =>
          !isSkipped && !each.column.isNullable && lacksValues(each, after),
      )
      .map(({ column }) => `${tableLabels(after)[0]}.${fieldNames(column)[0]}`),
  );

/** A value that is the same in each row will not do for a key or a link. */
const isKeyed = (
  { name, unchecked }: MappedColumn,
  table: MappedTable,
): boolean =>
  Boolean(unchecked?.length) ||
  [
    table.primaryKey,
    ...table.uniques,
    ...table.indexes.filter(({ isUnique }) => isUnique),
    ...table.foreignKeys,
  ].some((key) => key?.columns.includes(name));

function lacksValues(
  { column, fill, source }: AddedColumn,
  table: MappedTable,
): boolean {
  const { computed, counter, default: sql } = column;
  if (fill || source || computed || counter) return false;
  const isUnique = [
    ...table.uniques,
    ...table.indexes.filter((each) => each.isUnique),
    table.primaryKey,
  ].some((key) => `${key?.columns}` === column.name);
  return sql === undefined || (isUnique && !/uuid/i.test(sql));
}

/** The way back. It asks nothing, since undoing a migration is meant to drop what that has added. */
export function reversed(changes: Changes): Changes {
  const { dialect } = changes.after;
  const pairs = changes.pairs.map((forward): TablePair => {
    const table: TablePair = {
      before: forward.after,
      after: forward.before,
      isSkipped: forward.isSkipped,
      columns: forward.columns.map((pair) => reversedColumn(pair, dialect)),
      added: forward.dropped.map((column) => ({ column })),
      dropped: forward.added.map(({ column }) => column),
    };
    return table;
  });
  const seen = new Set<ColumnPair>();
  const links: Links = new Links(
    { pairs, after: changes.before },
    (table, pair) => {
      if (seen.has(pair)) return;
      seen.add(pair);
      const fate = links.fateOf(table, pair.after);
      if (fate?.kind === "followed")
        Object.assign(pair, { replacement: fate.sql, depth: fate.depth });
      else if (fate?.kind === "lost") unpair(table, pair);
    },
  );
  for (const table of pairs.filter(({ isSkipped }) => !isSkipped)) {
    for (const pair of table.columns) links.settle(table, pair);
    renewComputed(table);
    for (const added of table.added) {
      const carry = changes.carries.find(({ columns }) =>
        columns.includes(added.column),
      );
      const fate = links.fateOf(table, added.column);
      if (carry) added.fill = firstLink(carry, added.column, dialect);
      else if (fate?.kind === "followed")
        Object.assign(added, { fill: fate.sql, depth: fate.depth });
      else givePlaceholder(added, table.after, dialect);
    }
    if (table.dropped.length > 0) table.superseded = links.superseded(table);
  }
  return {
    before: changes.after,
    after: changes.before,
    pairs,
    created: changes.dropped,
    dropped: changes.created,
    carries: [],
    questions: [],
  };
}

function reversedColumn(forward: ColumnPair, dialect: Dialect): ColumnPair {
  const { before: after, after: before } = forward;
  const conversion = conversionOf(before, after, dialect);
  // A value that was merged into another cannot be told from that.
  const stayed = (value: string): boolean =>
    !forward.values.has(value) &&
    Boolean(
      after.enum?.values.includes(value) ||
      after.contents?.some((line) => line.endsWith(` = ${value}`)),
    );
  const values = new Map(
    [...forward.values].flatMap(([from, to]) =>
      to === null || stayed(to) ? [] : [[to, from] as const],
    ),
  );
  const pair: ColumnPair = { before, after, conversion, values };
  if (!before.enum && values.size > 0)
    pair.replacement = renamedItems(pair, dialect);
  // A cast that fails loses less than dropping the column would.
  else if (conversion.kind === "unknown")
    pair.conversion = { kind: "checked", needsCast: true };
  else if (
    before.enum?.values.some(
      (each) =>
        !values.has(each) && after.enum?.values.includes(each) === false,
    )
  )
    pair.conversion = { kind: "checked" };
  return pair;
}

/** SQL for the first of a row's links in a list, since the field that it goes back to holds only one. */
function firstLink(
  { from, columns, link, side }: Carry,
  column: MappedColumn,
  { ddl, quoteName }: Dialect,
): string {
  const far = link.columns.filter((each) => each.side !== side);
  const tests = link.columns
    .filter((each) => each.side === side)
    .map((each) => {
      const key = from.columns.find(
        ({ after }) => after.name === referenceOf(link, each)?.column,
      );
      return `link.${quoteName(each.name)} = ${quoteName(from.before.name)}.${quoteName(key!.before.name)}`;
    });
  const names = far.map(({ name }) => `link.${quoteName(name)}`);
  return `(SELECT ${names[columns.indexOf(column)]} FROM ${ddl.path(link)} link WHERE ${tests.join(" AND ")} ORDER BY ${names.join(", ")} LIMIT 1)`;
}

const PLACEHOLDERS: Partial<Record<ValueKind, string>> = {
  boolean: "FALSE",
  integer: "0",
  decimal: "0",
  float: "0",
  text: "''",
  list: "''",
  bytes: "''",
  uuid: "'00000000-0000-0000-0000-000000000000'",
  date: "'1970-01-02'",
  time: "'00:00:00'",
  timestamp: "'1970-01-02 00:00:00'",
  json: "'null'",
};

/** A required column cannot come back empty. One that is a key or a link gets nothing, since no made-up value would do. */
function givePlaceholder(
  added: AddedColumn,
  table: MappedTable,
  dialect: Dialect,
): void {
  const { column } = added;
  if (!lacksValues(added, table)) return;
  if (column.isNullable && column.default !== undefined) added.fill = "NULL";
  if (column.isNullable || isKeyed(column, table)) return;
  added.fill = column.isArray
    ? "'{}'"
    : column.contents?.[0]?.startsWith("[]")
      ? "'[]'"
      : column.enum
        ? dialect.quoteText(column.enum.values[0]!)
        : PLACEHOLDERS[kindOf(column, dialect)];
  added.isPlaceholder = added.fill !== undefined;
}
