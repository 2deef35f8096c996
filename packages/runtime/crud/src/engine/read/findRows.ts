import type { ObjectLiteral } from "typeorm";
import { notFound } from "../errors";
import type { Key } from "../model/entities";
import { plainForeignKeysOf } from "../model/joinColumns";
import { fieldOf, type Field, type Link, type Table } from "../model/tables";
import { everyColumn, rowForRules } from "../rules/askRule";
import type { Access } from "../scopes";
import type { Session } from "../session";
import {
  allOf,
  among,
  anyOf,
  isNull,
  NEVER,
  type Condition,
} from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { RowReader, type Row } from "./rows";

const ties = new WeakMap<Table, Field[]>();

/** The columns that tie a row to others, whichever side declares the relation. */
function tiesOf(session: Session, table: Table): Field[] {
  if (!ties.has(table)) {
    const { columns, deleteDateColumn } = table.metadata;
    const referenced = session.database.source.entityMetadatas
      // A column that relations share is among the columns once, so only its relations tell all that it refers to.
      .flatMap((each) => [
        ...each.columns,
        ...each.relations.flatMap(({ joinColumns }) => joinColumns),
      ])
      .flatMap(({ referencedColumn: column }) =>
        column?.entityMetadata.tablePath === table.metadata.tablePath
          ? [column]
          : [],
      );
    const ends = [
      ...table.links.values(),
      ...plainForeignKeysOf(table),
    ].flatMap(({ own }) => own);
    ties.set(table, [
      ...[
        ...referenced,
        ...columns.filter((column) => column.relationMetadata),
        ...(deleteDateColumn ? [deleteDateColumn] : []),
      ].map(fieldOf),
      ...ends,
    ]);
  }
  return ties.get(table)!;
}

/** Reads all that a write needs of a row. The entity gets the key and these fields. */
export const writeReader = (
  session: Session,
  table: Table,
  fields: Iterable<Field> = [],
): RowReader => new RowReader(table, fields, tiesOf(session, table));

export interface Finding {
  isLocking?: boolean;
  limit?: number;
}

/** Rows to link, change or delete. The condition is taken as it is. */
export async function findRows(
  session: Session,
  table: Table,
  where: Condition,
  { isLocking, limit }: Finding = {},
  reader: RowReader = writeReader(session, table),
): Promise<Row[]> {
  const records = await session.query((statement) => {
    const alias = statement.alias();
    return [
      `SELECT ${reader.selectList(statement, alias)} FROM ${statement.table(table.metadata)} ${alias}`,
      `WHERE ${conditionSql(statement, alias, where)}`,
      // Two writes that lock their rows in one order cannot each wait for the other.
      isLocking
        ? `ORDER BY ${table.key.map((field) => statement.column(alias, field))}`
        : "",
      limit ? `LIMIT ${statement.value(limit)}` : "",
      isLocking ? statement.queries.lockClause : "",
    ].join(" ");
  });
  return records.map((record) => reader.read(session, record));
}

/** Whole rows, as a rule or a guard is shown them. */
export async function findForRules(
  session: Session,
  table: Table,
  where: Condition,
): Promise<ObjectLiteral[]> {
  const reader = new RowReader(table, [], everyColumn(table));
  const rows = await findRows(session, table, where, {}, reader);
  return rows.map((row) => rowForRules(session, table, row));
}

export async function findVisible(
  session: Session,
  table: Table,
  where: Condition,
  access: Access & Finding,
): Promise<Row[]> {
  const visible = await session.scopes.visible(table, access);
  const rows = await findRows(session, table, allOf(where, visible), access);
  await session.rules.guards?.admit(table, () =>
    findForRules(session, table, isOneOf(table, rows)),
  );
  return rows;
}

export async function mustFind(
  session: Session,
  table: Table,
  where: Condition,
  access: Access & Finding,
): Promise<Row> {
  const [row] = await findVisible(session, table, where, access);
  if (!row) throw notFound(table.name);
  return row;
}

export const hasKey = (session: Session, table: Table, key: Key): Condition =>
  among(table.key, [session.storedKey(table, key)]);

/** A table without a key has its columns for one, and those may hold NULL. */
export function hasStoredKey(
  { key }: Table,
  keys: readonly (readonly unknown[])[],
): Condition {
  const whole = keys.filter((parts) => !parts.includes(null));
  const partial = keys
    .filter((parts) => parts.includes(null))
    .map((parts) =>
      allOf(
        ...key.map((field, at) =>
          parts[at] === null ? isNull(field) : among([field], [[parts[at]]]),
        ),
      ),
    );
  return anyOf(among(key, whole), ...partial);
}

export const isOneOf = (table: Table, rows: readonly Row[]): Condition =>
  hasStoredKey(
    table,
    rows.map((row) => row.stored(table.key)),
  );

/** The rows at the far end of a link. */
export function linkedTo({ own, far, junction }: Link, row: Row): Condition {
  const values = row.stored(own);
  if (values.includes(null)) return NEVER;
  if (!junction) return among(far, [values]);
  return {
    kind: "sql",
    write(statement, alias) {
      const middle = statement.alias();
      const list = (from: string, fields: readonly Field[]) =>
        fields.map((field) => statement.column(from, field)).join(", ");
      const tie = conditionSql(
        statement,
        middle,
        among(junction.own, [values]),
      );
      return `(${list(alias, far)}) IN (SELECT ${list(middle, junction.far)} FROM ${statement.table(junction.metadata)} ${middle} WHERE ${tie})`;
    },
  };
}
