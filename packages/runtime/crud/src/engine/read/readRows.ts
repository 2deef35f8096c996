import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../limits";
import type { Key } from "../model/entities";
import type { Table } from "../model/tables";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { ALWAYS, allOf, type Condition } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { orderSql, type Order } from "../sql/orderSql";
import type { Statement } from "../sql/statement";
import { countRows } from "./children";
import { complete } from "./loadLinks";
import { rowsAfter, scopedOrders } from "./orders";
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

async function fromWriter(
  session: Session,
  table: Table,
  query: Query,
): Promise<(statement: Statement, alias: string) => string> {
  const { where = ALWAYS, within = ALWAYS, subquery } = query;
  const condition = allOf(
    within,
    await session.scopes.restrict(table, where, query),
  );
  return (statement, alias) =>
    [
      `FROM ${statement.table(table.metadata)} ${alias}`,
      subquery ? joinSql(statement, alias, table, subquery) : "",
      `WHERE ${conditionSql(statement, alias, condition)}`,
    ].join(" ");
}

export async function readRows(
  session: Session,
  selection: Selection,
  query: Query,
): Promise<ObjectLiteral[]> {
  const { table } = selection;
  checkLimit(session.rules.limits, "pageSize", query.take);
  const orders = await scopedOrders(session, table, query);
  const later = query.after
    ? await rowsAfter(session, table, query.after, orders, query)
    : ALWAYS;
  const from = await fromWriter(session, table, {
    ...query,
    within: allOf(query.within ?? ALWAYS, later),
  });
  const reader = readerFor(selection);
  const records = await session.query((statement) => {
    const alias = statement.alias();
    const order = [
      ...(query.subquery?.isRanked ? ["picked.place"] : []),
      ...orderSql(statement, alias, orders),
    ];
    return [
      `SELECT ${reader.selectList(statement, alias)} ${from(statement, alias)}`,
      order.length > 0 ? `ORDER BY ${order.join(", ")}` : "",
      `LIMIT ${statement.value(query.take)} OFFSET ${statement.value(query.skip ?? 0)}`,
    ].join(" ");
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
  const from = await fromWriter(session, table, query);
  const [record] = await session.query(
    (statement) =>
      `SELECT COUNT(*) AS total ${from(statement, statement.alias())}`,
  );
  return Number(record!.total);
}
