import type { Key } from "../model/entities";
import type { Table } from "../model/tables";
import type { Access } from "../scopes";
import type { Session } from "../session";
import type { Condition } from "../sql/conditions";
import { conditionSql, operand } from "../sql/conditionSql";
import { afterSql, type Order, type ScopedOrder } from "../sql/orderSql";
import { hasKey, mustFind } from "./findRows";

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

/** The rows after that with a key. In the order of the key alone, that row need not exist any more. */
export async function rowsAfter(
  session: Session,
  table: Table,
  key: Key,
  orders: readonly ScopedOrder[],
  access: Access,
): Promise<Condition> {
  const isCursor = hasKey(session, table, key);
  const isByKey = orders.every(
    ({ links, field }) =>
      links.length === 0 && field.column.isPrimary && field.kind !== "enum",
  );
  if (!isByKey)
    await mustFind(session, table, isCursor, {
      operation: access.operation,
      withDeleted: true,
    });
  const stored = session.storedKey(table, key);
  return {
    kind: "sql",
    write: (statement, alias) =>
      afterSql(statement, alias, orders, ({ field }, valueAt) => {
        if (isByKey)
          return statement.queries.sortable(
            operand(statement, field, stored[table.key.indexOf(field)]),
            field,
          );
        const cursor = statement.alias();
        return `(SELECT ${valueAt(cursor)} FROM ${statement.table(table.metadata)} ${cursor} WHERE ${conditionSql(statement, cursor, isCursor)})`;
      }),
  };
}
