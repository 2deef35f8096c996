import type { Field, Link } from "../model/tables";
import type { Condition } from "./conditions";
import { conditionSql, reach } from "./conditionSql";
import type { Statement } from "./statement";

export interface Order {
  /** The relations that lead to the field. */
  links: readonly Link[];
  field: Field;
  isDescending: boolean;
}

/** With a condition for the rows at the end of each link. */
export interface ScopedOrder extends Order {
  visible: readonly Condition[];
}

const directionOf = ({ isDescending }: Order): string =>
  isDescending ? "DESC" : "ASC";

function orderedValue(
  statement: Statement,
  from: string,
  order: ScopedOrder,
  step = 0,
): string {
  const { links, field, visible } = order;
  const link = links[step];
  if (!link) {
    const column = statement.column(from, field);
    const { enumPosition, sortable } = statement.queries;
    return field.kind === "enum" && enumPosition
      ? enumPosition(column)
      : sortable(column, field);
  }
  const far = reach(statement, link, from);
  const value = orderedValue(statement, far.alias, order, step + 1);
  const rows = `FROM ${far.tables} WHERE ${far.tie} AND ${conditionSql(statement, far.alias, visible[step]!)}`;
  // Of many, the one that sorts first stands for them all. MIN would do, but not for every type.
  return link.isMany
    ? `(SELECT ${value} ${rows} AND ${value} IS NOT NULL ORDER BY 1 ${directionOf(order)} LIMIT 1)`
    : `(SELECT ${value} ${rows})`;
}

export const orderSql = (
  statement: Statement,
  alias: string,
  orders: readonly ScopedOrder[],
): string[] =>
  orders.map(
    (order) => `${orderedValue(statement, alias, order)} ${directionOf(order)}`,
  );

/**
 * The rows that sort after one row. `cursorValue` wraps the SQL for a value of that row. The values stay
 * in the database, since a Date would lose their microseconds.
 */
export function afterSql(
  statement: Statement,
  alias: string,
  orders: readonly ScopedOrder[],
  cursorValue: (
    order: ScopedOrder,
    valueAt: (alias: string) => string,
  ) => string,
): string {
  const [first, ...rest] = orders as [ScopedOrder, ...ScopedOrder[]];
  const own = orderedValue(statement, alias, first);
  const cursor = cursorValue(first, (from) =>
    orderedValue(statement, from, first),
  );
  const [later, equal] = [
    [`${own} ${first.isDescending ? "<" : ">"} ${cursor}`],
    [`${own} = ${cursor}`],
  ];
  if (first.links.length > 0 || first.field.column.isNullable) {
    const areNullsLast =
      statement.queries.sortsNullsLast !== first.isDescending;
    const [last, other] = areNullsLast ? [own, cursor] : [cursor, own];
    later.push(`(${last} IS NULL AND ${other} IS NOT NULL)`);
    equal.push(`(${own} IS NULL AND ${cursor} IS NULL)`);
  }
  if (rest.length > 0)
    later.push(
      `((${equal.join(" OR ")}) AND (${afterSql(statement, alias, rest, cursorValue)}))`,
    );
  return later.join(" OR ");
}
