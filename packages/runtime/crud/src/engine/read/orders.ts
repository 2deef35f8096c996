import { CrudError, notFound } from "../errors";
import type { Key } from "../model/entities";
import type { Table } from "../model/tables";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { conditionSql, operand } from "../sql/conditionSql";
import {
  canBeNull,
  orderedValue,
  type Order,
  type ScopedOrder,
} from "../sql/orderSql";
import type { Cursor } from "../sql/pageSql";
import type { Statement } from "../sql/statement";
import { findVisible, hasKey, mustFind } from "./findRows";

/** Adds the key as the last tie-break, or pages could overlap, and the scopes of the rows on the way. */
export function scopedOrders(
  session: Session,
  table: Table,
  { orders = [], ...access }: Access & { orders?: readonly Order[] },
): Promise<ScopedOrder[]> {
  for (const { links, field } of orders)
    for (const [step, { name }] of [...links, field].entries())
      session.scopes.checkAskable(links[step - 1]?.target ?? table, name);
  const rest = table.key
    .filter((field) =>
      orders.every((order) => order.links.length > 0 || order.field !== field),
    )
    .map((field): Order => ({ links: [], field, isDescending: false }));
  return Promise.all(
    [...orders, ...rest].map(async (order) => ({
      ...order,
      visible: await Promise.all(
        order.links.map((link) => session.scopes.visible(link.target, access)),
      ),
    })),
  );
}

/**
 * The row with a key, as the start of a page. In the order of the key alone, it need not exist any more. In any other,
 * its place tells of its values, so it must be visible, and among the rows of `from` if that is given.
 */
export async function cursorAt(
  session: Session,
  table: Table,
  key: Key,
  orders: readonly ScopedOrder[],
  { operation }: Access,
  from?: (statement: Statement, alias: string) => string,
): Promise<Cursor> {
  const isInKey = ({ links, field }: Order) =>
    links.length === 0 && field.column.isPrimary && field.kind !== "enum";
  const [stored, isCursor] = [
    session.storedKey(table, key),
    hasKey(session, table, key),
  ];
  const fromRow = (statement: Statement, alias: string) =>
    `FROM ${statement.table(table.metadata)} ${alias} WHERE ${conditionSql(statement, alias, isCursor)}`;
  // A table without a key is never synchronized. A page after one of its equal rows would skip the others.
  if (!table.metadata.synchronize) {
    const finding = { operation, withDeleted: true, limit: 2 };
    if ((await findVisible(session, table, isCursor, finding)).length > 1)
      throw new CrudError(
        "conflict",
        `Several rows of ${table.name} have this key, so no page can start after it. Use skip.`,
      );
  }
  const looked = orders.filter((order) => !isInKey(order));
  const nullable = looked.filter(canBeNull);
  let nulls: ScopedOrder[] = [];
  if (looked.length > 0)
    await mustFind(session, table, isCursor, { operation, withDeleted: true });
  if (from ? looked.length > 0 : nullable.length > 0) {
    const [record] = await session.query((statement) => {
      const alias = statement.alias();
      const tests = nullable.map(
        (order, at) =>
          `${orderedValue(statement, alias, order)} IS NULL AS n${at}`,
      );
      const rows = from
        ? `${from(statement, alias)} AND ${conditionSql(statement, alias, isCursor)}`
        : fromRow(statement, alias);
      return `SELECT ${tests.join(", ") || "1"} ${rows}`;
    });
    if (!record) throw notFound(table.name);
    nulls = nullable.filter((_, at) => Number(record[`n${at}`]));
  }
  // MariaDB seeks among tied rows only for a plain value. A planner that has to be pinned is tempted by one to walk the key.
  const isKeyGiven =
    looked.length === 0 || !session.database.dialect.paging.pinsByRange;
  return {
    valueIn(statement, order) {
      const { field } = order;
      if (isKeyGiven && isInKey(order))
        return statement.sorted(
          operand(statement, field, stored[table.key.indexOf(field)]),
          field,
        );
      if (nulls.includes(order)) return undefined;
      const alias = statement.alias();
      return `(SELECT ${orderedValue(statement, alias, order)} ${fromRow(statement, alias)})`;
    },
  };
}
