// Builds filters in the words of a table's API.
import type { Data, Served } from "./model";

/** Gives an operator, such as `lt` or `and`, with its operand. */
export const operator = (
  { filters }: Served,
  name: string,
  operand: unknown,
): Data => ({ [(filters?.prefix ?? "") + name]: operand });

export const both = (table: Served, a: Data = {}, b: Data = {}): Data =>
  Object.keys(a).some((name) => name in b)
    ? operator(table, "and", [a, b])
    : { ...a, ...b };

export const isComparable = ({ filters }: Served, field: string): boolean =>
  !filters?.incomparable?.includes(field);

/** The filter for the rows whose field has this value. */
export function equalTo(table: Served, field: string, value: unknown): Data {
  const test =
    value === null
      ? { [table.filters?.isNull ?? "isNull"]: true }
      : operator(table, "eq", value);
  if (!table.nested?.includes(field)) return { [field]: test };
  // A link is filtered through the relation that it is read from, as in `authorId: author { id }`.
  const [, relation, ...inner] = table
    .selections!.find((each) => each.startsWith(`${field}:`))!
    .match(/\w+/g)!;
  return { [relation!]: value === null ? null : { [inner.at(-1)!]: test } };
}
