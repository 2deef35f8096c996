import type { Field, Link } from "../model/tables";
import type { Condition } from "./conditions";
import { comparable, conditionSql, reach } from "./conditionSql";
import type { Statement } from "./statement";

export interface Order {
  /** The relations that lead to the field. */
  links: readonly Link[];
  field: Field;
  isDescending: boolean;
}

/** `visible` has a condition for the rows at the end of each link. */
export function orderSql(
  statement: Statement,
  alias: string,
  { links, field, isDescending }: Order,
  visible: readonly Condition[] = [],
): string {
  const direction = isDescending ? "DESC" : "ASC";
  const valueFrom = (from: string, step: number): string => {
    const link = links[step];
    if (!link)
      return comparable(statement, field, statement.column(from, field));
    const far = reach(statement, link, from);
    const value = valueFrom(far.alias, step + 1);
    const rows = `FROM ${far.tables} WHERE ${far.tie} AND ${conditionSql(statement, far.alias, visible[step]!)}`;
    // Of many, the one that sorts first stands for them all. MIN would do, but not for every type.
    return link.isMany
      ? `(SELECT ${value} ${rows} AND ${value} IS NOT NULL ORDER BY 1 ${direction} LIMIT 1)`
      : `(SELECT ${value} ${rows})`;
  };
  return `${valueFrom(alias, 0)} ${direction}`;
}
