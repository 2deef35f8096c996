import type { ObjectLiteral } from "typeorm";
import { notFound } from "../errors";
import type { Key } from "../model/entities";
import { plainForeignKeysOf } from "../model/joinColumns";
import { fieldOf, type Field, type Link, type Table } from "../model/tables";
import { everyColumn, rowForRules } from "../rules/askRule";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { allOf, among, NEVER, type Condition } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { RowReader, type Row } from "./rows";

const readers = new WeakMap<Table, RowReader>();

/** Reads all that ties a row to others, whichever side declares the relation. */
function tiesReader(session: Session, table: Table): RowReader {
  if (!readers.has(table)) {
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
    const ties: Field[] = [
      ...referenced,
      ...columns.filter((column) => column.relationMetadata),
      ...(deleteDateColumn ? [deleteDateColumn] : []),
    ].map(fieldOf);
    const ends = [
      ...table.links.values(),
      ...plainForeignKeysOf(table),
    ].flatMap(({ own }) => own);
    // A change to one of these depends on the year that it has now.
    const { withoutEarlyYears } = session.database.dialect.queries;
    const dated = [...table.fields.values()].filter(
      (field) => field.column.isSelect && withoutEarlyYears?.("", field),
    );
    readers.set(table, new RowReader(table, [], [...ties, ...ends, ...dated]));
  }
  return readers.get(table)!;
}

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
  reader: RowReader = tiesReader(session, table),
): Promise<Row[]> {
  const records = await session.query((statement) => {
    const alias = statement.alias();
    return [
      `SELECT ${reader.selectList(statement, alias)} FROM ${statement.table(table.metadata)} ${alias}`,
      `WHERE ${conditionSql(statement, alias, where)}`,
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

export const isOneOf = ({ key }: Table, rows: readonly Row[]): Condition =>
  among(
    key,
    rows.map((row) => row.stored(key)),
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
