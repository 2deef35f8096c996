import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../limits";
import { identityOf } from "../model/entities";
import type { Link, Table } from "../model/tables";
import type { Session } from "../session";
import { among, type Condition } from "../sql/conditions";
import { conditionSql, reach } from "../sql/conditionSql";
import { orderSql, type ScopedOrder } from "../sql/orderSql";
import { valueIn } from "../sql/statement";
import { readerFor, type Row, type Selection } from "./rows";

/** One relation of many rows. */
export interface Batch {
  table: Table;
  link: Link;
  inner: Selection;
  where: Condition;
  orders: readonly ScopedOrder[];
  /** For each parent. */
  take?: number;
  skip?: number;
}

export interface Family {
  /** The parent's, as the database stores it. */
  key: readonly unknown[];
  /** How often the parent stands in the response. */
  uses: number;
  children: ObjectLiteral[];
}

// SQLite takes 32,766 parameters, and PostgreSQL nests a list of pairs as deep as it is long.
const batchSize = ({ key }: Table): number => (key.length > 1 ? 2000 : 25_000);

export function countRows(session: Session, count: number): void {
  session.tally.rows += count;
  checkLimit(session.rules.limits, "responseRows", session.tally.rows);
}

/** The parents are joined, so that the database and its collations decide whose child a row is. */
function queryChildren(
  session: Session,
  batch: Batch,
  families: readonly Family[],
): Promise<ObjectLiteral[]> {
  const { table, link, inner, where, orders, take, skip = 0 } = batch;
  const { nestedRows, responseRows } = session.rules.limits;
  const room = Math.max(
    0,
    Math.min(families.length * nestedRows, responseRows - session.tally.rows),
  );
  return session.query((statement) => {
    const parent = statement.alias();
    const { alias, tables, tie } = reach(statement, link, parent);
    const parentKey = table.key.map((field) => statement.column(parent, field));
    const columns = [
      ...table.key.map((field, index) =>
        statement.selectedAs(parent, field, `p${index}`),
      ),
      readerFor(inner).selectList(statement, alias),
    ].join(", ");
    const from = [
      `FROM ${tables} JOIN ${statement.table(table.metadata)} ${parent} ON ${tie}`,
      `WHERE ${conditionSql(
        statement,
        parent,
        among(
          table.key,
          families.map(({ key }) => key),
        ),
      )}`,
      `AND ${conditionSql(statement, alias, where)}`,
    ].join(" ");
    if (!link.isMany) return `SELECT ${columns} ${from}`;
    const order = `ORDER BY ${orderSql(statement, alias, orders).join(", ")}`;
    const limit = `LIMIT ${statement.value(room + 1)}`;
    if (take === undefined && skip === 0)
      return `SELECT ${columns} ${from} ${order} ${limit}`;
    const place = `ROW_NUMBER() OVER (PARTITION BY ${parentKey.join(", ")} ${order}) AS place`;
    const [first, last] = [skip + 1, skip + (take ?? nestedRows + 1)].map(
      (count) => statement.value(count),
    );
    return `SELECT * FROM (SELECT ${columns}, ${place} ${from}) paged WHERE place BETWEEN ${first} AND ${last} ORDER BY place ${limit}`;
  });
}

/** Fills in each family's children, and gives their rows, each once. `families` is keyed by what `identify` makes of a key. */
export async function loadChildren(
  session: Session,
  batch: Batch,
  families: ReadonlyMap<string, Family>,
  identify: (key: unknown[]) => string = identityOf,
): Promise<Row[]> {
  const reader = readerFor(batch.inner);
  const parentAliases = batch.table.key.map((_, index) => `p${index}`);
  const [all, size] = [[...families.values()], batchSize(batch.table)];
  const rows = new Map<string, Row>();
  for (let start = 0; start < all.length; start += size)
    for (const record of await queryChildren(
      session,
      batch,
      all.slice(start, start + size),
    )) {
      const family = families.get(
        identify(parentAliases.map((alias) => valueIn(record, alias))),
      );
      if (!family)
        throw new Error(
          `A row of ${batch.table.name} was given with a key that is not written as it is stored.`,
        );
      const read = reader.read(session, record);
      const row = rows.get(read.identity) ?? read;
      rows.set(row.identity, row);
      row.uses += family.uses;
      checkLimit(
        session.rules.limits,
        "nestedRows",
        family.children.push(row.entity),
      );
      countRows(session, family.uses);
    }
  return [...rows.values()];
}
