// A `@Tree` keeps each row's place a second time, in the form that TypeORM's tree repository reads.
import { CrudError } from "../errors";
import { keyLinksOf } from "../model/joinColumns";
import type { Column } from "../model/kinds";
import { fieldOf, type Link, type Table } from "../model/tables";
import { findRows, isOneOf, type Finding } from "../read/findRows";
import { RowReader, type Row } from "../read/rows";
import type { Session } from "../session";
import { allOf, among, anyOf, isNull, not } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import type { Statement } from "../sql/statement";
import type { Values } from "./statements";

export const treeParentOf = (table: Table): Link | undefined =>
  keyLinksOf(table).find(({ relation }) => relation.isTreeParent);

/** A row that has just been given its parent, or none. */
interface Placing {
  session: Session;
  table: Table;
  link: Link;
  row: Row;
  parent?: Row;
  isNew: boolean;
}

async function valuesOf(
  { session, table }: Placing,
  row: Row,
  columns: Column[],
): Promise<unknown[]> {
  const fields = columns.map(fieldOf);
  const reader = new RowReader(table, [], fields);
  const where = isOneOf(table, [row]);
  const [read] = await findRows(session, table, where, {}, reader);
  return read!.stored(fields);
}

/** The closure table has a pair for each row and each row above it, itself included. */
async function placeInClosure(placing: Placing): Promise<void> {
  const { session, table, row, parent, isNew } = placing;
  const closure = table.metadata.closureJunctionTable;
  const [above, below] = [closure.ancestorColumns, closure.descendantColumns];
  const keyOf = (each: Row) =>
    each.stored(above.map((column) => fieldOf(column.referencedColumn!)));
  const run = (write: (sql: ReturnType<typeof parts>) => string) =>
    session.query((statement) => write(parts(statement)));
  const parts = (statement: Statement) => ({
    pairs: statement.table(closure),
    value: statement.value,
    names: (columns: Column[], prefix = "") =>
      columns.map(({ databaseName }) => prefix + statement.name(databaseName)),
    is: (alias: string, columns: Column[], each: Row) =>
      conditionSql(
        statement,
        alias,
        among(columns.map(fieldOf), [keyOf(each)]),
      ),
  });
  await run(({ pairs, value, names, is }) => {
    if (isNew)
      return `INSERT INTO ${pairs} (${names([...above, ...below])}) VALUES (${[...keyOf(row), ...keyOf(row)].map(value)})`;
    // MySQL deletes from a table that it reads only through a copy, which DISTINCT makes it take.
    const subtree = `SELECT * FROM (SELECT DISTINCT ${names(below)} FROM ${pairs} s WHERE ${is("s", above, row)}) subtree`;
    return `DELETE FROM ${pairs} WHERE (${names(below)}) IN (${subtree}) AND (${names(above)}) NOT IN (${subtree})`;
  });
  if (parent)
    await run(
      ({ pairs, names, is }) =>
        `INSERT INTO ${pairs} (${names([...above, ...below])}) SELECT ${names(above, "a.")}, ${names(below, "b.")} FROM ${pairs} a, ${pairs} b WHERE ${is("a", below, parent)} AND ${is("b", above, row)}`,
    );
}

/** A path is the ids from the root down, as in `1.4.9.`. */
async function placeByPath(placing: Placing): Promise<void> {
  const { session, table, link, row, parent, isNew } = placing;
  const column = table.metadata.materializedPathColumn!;
  const pathOf = async (each: Row) =>
    String((await valuesOf(placing, each, [column]))[0] ?? "");
  const id = link.far
    .map((field) => session.hydrated(field, row.stored([field])[0]))
    .join("_");
  const path = `${parent ? await pathOf(parent) : ""}${id}.`;
  const old = isNew ? "" : await pathOf(row);
  await session.query((statement) => {
    const [rows, name] = [
      statement.table(table.metadata),
      statement.name(column.databaseName),
    ];
    const head = `UPDATE ${rows} SET ${name} =`;
    if (!old)
      return `${head} ${statement.value(path)} WHERE ${conditionSql(statement, rows, isOneOf(table, [row]))}`;
    const { length } = [...old];
    const rest = `SUBSTR(${name}, ${length + 1})`;
    return `${head} ${statement.queries.concat(statement.value(path), rest)} WHERE SUBSTR(${name}, 1, ${length}) = ${statement.value(old)}`;
  });
}

/** In a nested set, the two bounds of a row lie between those of its parent. A row becomes its parent's last child. */
async function placeInSet(placing: Placing): Promise<void> {
  const { session, table, link, row, parent, isNew } = placing;
  const { nestedSetLeftColumn, nestedSetRightColumn } = table.metadata;
  const bounds = [nestedSetLeftColumn!, nestedSetRightColumn!];
  const boundsOf = async (each: Row) =>
    (await valuesOf(placing, each, bounds)).map(Number) as [number, number];
  const renumber = (
    value: (bound: string, at: number) => string,
    where: (names: string[], isRow: string) => string,
  ) =>
    session.query((statement) => {
      const rows = statement.table(table.metadata);
      const names = bounds.map((each) => statement.name(each.databaseName));
      const isRow = conditionSql(statement, rows, isOneOf(table, [row]));
      return `UPDATE ${rows} SET ${names.map((name, at) => `${name} = ${value(name, at)}`)} WHERE ${where(names, isRow)}`;
    });

  if (!parent) {
    const isRival = allOf(
      anyOf(...link.own.map(isNull)),
      not(isOneOf(table, [row])),
    );
    if ((await findRows(session, table, isRival, { limit: 1 })).length > 0)
      throw new CrudError("conflict", "This tree has a root already.");
    if (!isNew) return;
  }
  const place = parent ? (await boundsOf(parent))[1] : 1;
  if (isNew) {
    await renumber(
      (bound) =>
        `CASE WHEN ${bound} >= ${place} THEN ${bound} + 2 ELSE ${bound} END`,
      ([, right]) => `${right} >= ${place}`,
    );
    await renumber(
      (_, at) => `${place + at}`,
      (_, isRow) => isRow,
    );
    return;
  }
  // The subtree changes places with the bounds that lie between it and its new place.
  const [left, right] = await boundsOf(row);
  const width = right - left + 1;
  const [from, to, own, others] =
    place > right
      ? [left, place - 1, place - 1 - right, -width]
      : [place, right, place - left, width];
  await renumber(
    (bound) =>
      `${bound} + CASE WHEN ${bound} BETWEEN ${left} AND ${right} THEN ${own} WHEN ${bound} BETWEEN ${from} AND ${to} THEN ${others} ELSE 0 END`,
    (names) =>
      names.map((bound) => `${bound} BETWEEN ${from} AND ${to}`).join(" OR "),
  );
}

const PLACERS: Partial<Record<string, (placing: Placing) => Promise<void>>> = {
  "closure-table": placeInClosure,
  "materialized-path": placeByPath,
  "nested-set": placeInSet,
};

/** The rows above the one whose link to its parent has these values, from the nearest up. */
async function ancestorsOf(
  session: Session,
  table: Table,
  link: Link,
  parent: readonly unknown[],
  finding: Finding = {},
): Promise<Row[]> {
  const chain = new Map<string, Row>();
  for (let values = parent; values.every((value) => value != null);) {
    const where = among(link.far, [values]);
    const [above] = await findRows(session, table, where, finding);
    if (!above) break;
    if (chain.has(above.identity))
      throw new CrudError(
        "conflict",
        `A ${table.name} cannot be put below itself.`,
      );
    chain.set(above.identity, above);
    values = above.stored(link.own);
  }
  return [...chain.values()];
}

/** Brings a tree into order after a row of it has been created, or has got another parent. */
export async function placeInTree(
  session: Session,
  table: Table,
  row: Row,
  isNew: boolean,
): Promise<void> {
  const link = treeParentOf(table);
  const place = PLACERS[table.metadata.treeType ?? ""];
  if (!link || (isNew && !place)) return;
  // None of the rows above may move meanwhile.
  const [parent] = await ancestorsOf(
    session,
    table,
    link,
    row.stored(link.own),
    { isLocking: true },
  );
  await place?.({ session, table, link, row, parent, isNew });
}

/** Two new rows of one tree would each wait for the other's parent, unless they first meet at the root. */
export async function lockRoot(
  session: Session,
  table: Table,
  values: Values,
): Promise<void> {
  const link = treeParentOf(table);
  if (!link || !PLACERS[table.metadata.treeType ?? ""]) return;
  const parent = link.own.map((field) => values.get(field));
  const top = (await ancestorsOf(session, table, link, parent)).slice(-1);
  await findRows(session, table, isOneOf(table, top), { isLocking: true });
}

/** Runs a deletion. Where the database then makes roots of the rows' children, it gives them their new place. */
export async function keepingTree<Result>(
  session: Session,
  table: Table,
  rows: readonly Row[],
  remove: () => Promise<Result>,
): Promise<Result> {
  const link = treeParentOf(table);
  const hasAncestry = /closure|path/.test(table.metadata.treeType ?? "");
  if (!link || !hasAncestry) return remove();
  const parents = rows.map((row) => row.stored(link.far));
  const children = await findRows(session, table, among(link.own, parents));
  const result = await remove();
  for (const row of await findRows(session, table, isOneOf(table, children)))
    await placeInTree(session, table, row, false);
  return result;
}
