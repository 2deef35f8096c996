import type { ObjectLiteral } from "typeorm";
import { invalid } from "../errors";
import { checkLimit } from "../limits";
import type { Key } from "../model/entities";
import type { Table } from "../model/tables";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { canRepeat } from "../sql/canRepeat";
import { ALWAYS, allOf, type Condition } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import type { Order } from "../sql/orderSql";
import { pageSql } from "../sql/pageSql";
import type { Statement } from "../sql/statement";
import { countRows } from "./children";
import { complete } from "./loadLinks";
import { cursorAt, scopedOrders } from "./orders";
import { readerFor, type Selection } from "./rows";

/** An application's own SQL that picks rows. It selects the key as `k0`, `k1`…, and a rank as `place` if it orders them. */
export interface Subquery {
  sql: string;
  parameters: ObjectLiteral;
  isRanked: boolean;
}

export interface Query extends Access {
  /** The client's condition. Scopes are added to each table that it reaches. */
  where?: Condition;
  /** Taken as it is. */
  within?: Condition;
  subquery?: Subquery;
  orders?: readonly Order[];
  take: number;
  skip?: number;
  /** The key of the row after which the page starts. */
  after?: Key;
}

function joinSql(
  statement: Statement,
  alias: string,
  { key }: Table,
  { sql, parameters, isRanked }: Subquery,
): string {
  const names = key.map((_, index) => `k${index}`).join(", ");
  const tie = key.map(
    (field, index) => `picked.k${index} = ${statement.column(alias, field)}`,
  );
  const place = isRanked ? ", MIN(place) AS place" : "";
  return `JOIN (SELECT ${names}${place} FROM (${statement.embed(sql, parameters)}) own GROUP BY ${names}) picked ON ${tie.join(" AND ")}`;
}

const tablesSql = (
  statement: Statement,
  alias: string,
  table: Table,
  { subquery }: Query,
): string =>
  `${statement.table(table.metadata)} ${alias} ${subquery ? joinSql(statement, alias, table, subquery) : ""}`;

const fromWriter =
  (table: Table, query: Query, where: Condition) =>
  (statement: Statement, alias: string): string =>
    `FROM ${tablesSql(statement, alias, table, query)} WHERE ${conditionSql(statement, alias, where)}`;

const conditionOf = async (
  session: Session,
  table: Table,
  query: Query,
): Promise<Condition> =>
  allOf(
    query.within ?? ALWAYS,
    await session.scopes.restrict(table, query.where ?? ALWAYS, query),
  );

export async function readRows(
  session: Session,
  selection: Selection,
  query: Query,
): Promise<ObjectLiteral[]> {
  const { table } = selection;
  const { after, within = ALWAYS, subquery, take, skip = 0 } = query;
  checkLimit(session.rules.limits, "pageSize", take);
  if (after && subquery?.isRanked)
    throw invalid(
      "The application orders this list itself, so it has no pages by cursor.",
    );
  const orders = await scopedOrders(session, table, query);
  const narrowed =
    subquery || within !== ALWAYS
      ? fromWriter(table, query, within)
      : undefined;
  const cursor =
    after && (await cursorAt(session, table, after, orders, query, narrowed));
  const condition = await conditionOf(session, table, query);
  const reader = readerFor(selection);
  const records = await session.query((statement) => {
    statement.subject = table.metadata.tablePath;
    return pageSql(statement, session.database.dialect.paging, {
      columns: (alias) => reader.selectList(statement, alias),
      tables: (alias) => tablesSql(statement, alias, table, query),
      where: (alias) => conditionSql(statement, alias, condition),
      canRepeat: (times) =>
        canRepeat(session.database, times, (trial) =>
          fromWriter(table, query, condition)(trial, trial.alias()),
        ),
      rank: subquery?.isRanked ? "picked.place" : undefined,
      orders,
      cursor,
      take,
      skip,
    });
  });
  countRows(session, records.length);
  const rows = records.map((record) => reader.read(session, record));
  for (const row of rows) row.uses = 1;
  await complete(session, selection, rows, query);
  return rows.map((row) => row.entity);
}

export async function countMatches(
  session: Session,
  table: Table,
  query: Query,
): Promise<number> {
  const from = fromWriter(
    table,
    query,
    await conditionOf(session, table, query),
  );
  const [record] = await session.query(
    (statement) =>
      `SELECT COUNT(*) AS total ${from(statement, statement.alias())}`,
  );
  return Number(record!.total);
}
