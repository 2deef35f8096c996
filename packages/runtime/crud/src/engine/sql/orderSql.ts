import type { Paging } from "@schemawright/sql";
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

export const directionOf = ({ isDescending }: Order): string =>
  isDescending ? "DESC" : "ASC";

export function orderedValue(
  statement: Statement,
  from: string,
  order: ScopedOrder,
  step = 0,
): string {
  const { links, field, visible } = order;
  const link = links[step];
  if (!link) {
    const column = statement.column(from, field);
    const { enumPosition } = statement.queries;
    return field.kind === "enum" && enumPosition
      ? enumPosition(column)
      : statement.sorted(column, field);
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

export const canBeNull = ({ links, field }: Order): boolean =>
  links.length > 0 || field.column.isNullable;

/** Selects the values by which `mergedSql` sorts. */
export const orderColumns = (
  statement: Statement,
  alias: string,
  orders: readonly ScopedOrder[],
): string =>
  orders
    .map((order, at) => `${orderedValue(statement, alias, order)} AS o${at}`)
    .join(", ");

/** The names that the engine gives to the columns of a row and of its parent. */
const COLUMN_NAME = /(?<= AS )[cp]\d+[a-z]?(?=,|$)/g;

/** Sorts rows that were picked in several parts. It gives only their `columns`, since the values of `orderColumns` may be long. */
export function mergedSql(
  select: string,
  columns: string,
  orders: readonly Order[],
): string {
  const names = new Set(columns.match(COLUMN_NAME));
  const terms = orders.map((order, at) => `o${at} ${directionOf(order)}`);
  return `SELECT ${[...names].join(", ")} FROM (${select}) merged ORDER BY ${terms.join(", ")}`;
}

export const unionSql = (paging: Paging, selects: readonly string[]): string =>
  selects.map(paging.unionMember).join(" UNION ALL ");
