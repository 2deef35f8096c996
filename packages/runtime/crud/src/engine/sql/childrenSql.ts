// The parents are joined, so that the database and its collations decide whose child a row is. Each statement selects
// the parent's key as `p0`, `p1`…, and gives the children of one parent in their order.
import type { Paging } from "@schemawright/sql";
import type { Database } from "../database";
import type { Link, Table } from "../model/tables";
import { canRepeat } from "./canRepeat";
import { among, type Condition } from "./conditions";
import { conditionSql, pairsSql, reach } from "./conditionSql";
import {
  directionOf,
  mergedSql,
  orderColumns,
  orderSql,
  unionSql,
  type ScopedOrder,
} from "./orderSql";
import type { Statement } from "./statement";

type StoredKey = readonly unknown[];

export interface Children {
  /** That of the parents. */
  table: Table;
  keys: readonly StoredKey[];
  link: Link;
  columns(statement: Statement, alias: string): string;
  where: Condition;
  orders: readonly ScopedOrder[];
}

/** For each parent. */
interface Range {
  take: number;
  skip: number;
}

const parentsOf = (
  statement: Statement,
  { table }: Children,
  alias: string,
) => ({
  columns: table.key
    .map((field, at) => statement.selectedAs(alias, field, `p${at}`))
    .join(", "),
  table: `${statement.table(table.metadata)} ${alias}`,
  haveKeys: (keys: readonly StoredKey[]) =>
    conditionSql(statement, alias, among(table.key, keys)),
});

function joined(statement: Statement, children: Children) {
  const { table, link, keys, where, orders } = children;
  const parent = statement.alias();
  const parents = parentsOf(statement, children, parent);
  const { alias, tables, tie } = reach(statement, link, parent);
  return {
    parentKey: table.key.map((field) => statement.column(parent, field)),
    columns: `${parents.columns}, ${children.columns(statement, alias)}`,
    from: `FROM ${tables} JOIN ${parents.table} ON ${tie} WHERE ${parents.haveKeys(keys)} AND ${conditionSql(statement, alias, where)}`,
    order: link.isMany
      ? `ORDER BY ${orderSql(statement, alias, orders).join(", ")}`
      : "",
  };
}

export function allChildrenSql(
  statement: Statement,
  children: Children,
): string {
  const { columns, from, order } = joined(statement, children);
  return `SELECT ${columns} ${from} ${order}`;
}

/** Reads every child of the parents in one pass, and keeps those in the range. */
export function numberedSql(
  statement: Statement,
  children: Children,
  { take, skip }: Range,
): string {
  const { parentKey, columns, from, order } = joined(statement, children);
  const place = `ROW_NUMBER() OVER (PARTITION BY ${parentKey.join(", ")} ${order}) AS place`;
  return `SELECT * FROM (SELECT ${columns}, ${place} ${from}) paged WHERE place BETWEEN ${statement.value(skip + 1)} AND ${statement.value(skip + take)} ORDER BY place`;
}

/** The pieces of a `SELECT` of one parent's children, in an order that an index of the foreign key can give. */
function ofOneParent(
  statement: Statement,
  { pinsByRange }: Paging,
  { link, where, orders, columns }: Children,
  parent: string,
) {
  const { junction, own, far, target } = link;
  const alias = statement.alias();
  const holder = junction ? statement.alias() : alias;
  const foreignKey = junction?.own ?? far;
  let tables = `${statement.table(target.metadata)} ${alias}`;
  if (junction)
    tables = `${statement.table(junction.metadata)} ${holder} JOIN ${tables} ON ${pairsSql(statement, [alias, far], [holder, junction.far])}`;
  // A junction has the children's keys too, and there they are in the index.
  const order = orders.flatMap((each) => {
    const field =
      each.links.length === 0 &&
      each.field.kind !== "text" &&
      junction?.far[far.indexOf(each.field)];
    return field && field.kind === each.field.kind
      ? orderSql(statement, holder, [{ ...each, field }])
      : orderSql(statement, alias, [each]);
  });
  const ties = foreignKey.map((field, at) => {
    const column = statement.column(holder, field);
    const value = statement.column(parent, own[at]!);
    if (!pinsByRange || at < foreignKey.length - 1)
      return `${column} = ${value}`;
    order.unshift(`${column} ${directionOf(orders[0]!)}`);
    return `${column} BETWEEN ${value} AND ${value}`;
  });
  return {
    columns: columns(statement, alias),
    sortedBy: orderColumns(statement, alias, orders),
    tables,
    rest: `${ties.join(" AND ")} AND ${conditionSql(statement, alias, where)} ORDER BY ${order.join(", ")}`,
  };
}

/** SQLite takes no more members in one union. */
const UNION_SIZE = 500;

/** Searches for the range of each parent by itself, and so reads no other children where an index gives their order. */
export function soughtSql(
  statement: Statement,
  paging: Paging,
  children: Children,
  { take, skip }: Range,
): string {
  const { keys, orders } = children;
  const parent = statement.alias();
  const parents = parentsOf(statement, children, parent);
  const { columns, sortedBy, tables, rest } = ofOneParent(
    statement,
    paging,
    children,
    parent,
  );
  const limit = `LIMIT ${statement.value(take)} OFFSET ${statement.value(skip)}`;
  const both = `${parents.columns}, ${columns}`;
  if (paging.hasLateral)
    return mergedSql(
      `SELECT ${parents.columns}, child.* FROM ${parents.table}, LATERAL (SELECT ${columns}, ${sortedBy} FROM ${tables} WHERE ${rest} ${limit}) child WHERE ${parents.haveKeys(keys)}`,
      both,
      orders,
    );
  const selects = keys.map(
    (key) =>
      `SELECT ${both}, ${sortedBy} FROM ${parents.table} CROSS JOIN ${tables} WHERE ${parents.haveKeys([key])} AND ${rest} ${limit}`,
  );
  const unions: string[] = [];
  for (let start = 0; start < selects.length; start += UNION_SIZE)
    unions.push(unionSql(paging, selects.slice(start, start + UNION_SIZE)));
  return mergedSql(
    unions.length > 1 ? unionSql(paging, unions) : unions[0]!,
    both,
    orders,
  );
}

/** A server takes longer for each member of a union, the more there are. */
const MOST_MEMBERS = 1000;

/** Whether `soughtSql` is of a fit size. Without `LATERAL`, it repeats the columns and the condition for each parent. */
export function canSeek(database: Database, children: Children): boolean {
  const [{ paging }, { keys }] = [database.dialect, children];
  if (paging.hasLateral) return true;
  const first = { ...children, keys: keys.slice(0, 1) };
  return (
    keys.length <= MOST_MEMBERS &&
    canRepeat(database, keys.length, (statement) =>
      soughtSql(statement, paging, first, { take: 1, skip: 0 }),
    )
  );
}
