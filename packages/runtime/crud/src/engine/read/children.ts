import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../limits";
import { identityOf } from "../model/entities";
import type { Link, Table } from "../model/tables";
import type { Session } from "../session";
import {
  allChildrenSql,
  canSeek,
  numberedSql,
  soughtSql,
  type Children,
} from "../sql/childrenSql";
import type { Condition } from "../sql/conditions";
import type { ScopedOrder } from "../sql/orderSql";
import { valueIn } from "../sql/statement";
import { isLinkIndexed } from "./indexes";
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

async function queryChildren(
  session: Session,
  batch: Batch,
  families: readonly Family[],
): Promise<ObjectLiteral[]> {
  const { link, inner, take, skip = 0 } = batch;
  const { nestedRows, responseRows } = session.rules.limits;
  const room = Math.max(
    0,
    Math.min(families.length * nestedRows, responseRows - session.tally.rows),
  );
  const children: Children = {
    ...batch,
    keys: families.map(({ key }) => key),
    columns: (statement, alias) =>
      readerFor(inner).selectList(statement, alias),
  };
  const isPaged = link.isMany && (take !== undefined || skip > 0);
  const range = { take: take ?? nestedRows + 1, skip };
  const { database } = session;
  // Without an index, a search for each parent would be a pass over the table for each.
  const isSought =
    isPaged &&
    canSeek(database, children) &&
    (families.length === 1 || (await isLinkIndexed(session, link)));
  return session.query((statement) => {
    statement.subject = link.target.metadata.tablePath;
    const select = isSought
      ? soughtSql(statement, database.dialect.paging, children, range)
      : isPaged
        ? numberedSql(statement, children, range)
        : allChildrenSql(statement, children);
    return link.isMany
      ? `${select} LIMIT ${statement.value(room + 1)}`
      : select;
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
