import { hasEquality, type Column, type Table } from "@schemawright/sql";
import type { TableDraft } from "./tableDraft";

/** The lists of columns in which no two rows agree. */
export function uniqueKeysOf({ uniques, indexes }: Table): string[][] {
  return [
    ...uniques,
    ...indexes.filter(
      ({ isUnique, where, parts }) =>
        isUnique && !where && !parts?.some((part) => part.expression),
    ),
  ].map(({ columns }) => columns);
}

export const hasSameColumns = (
  a: readonly string[] | undefined,
  b: readonly string[],
): boolean => a?.length === b.length && a.every((name) => b.includes(name));

/** The columns by which TypeORM is to tell rows apart. */
export function keyOfTable(draft: TableDraft): string[] {
  const { table } = draft;
  if (table.kind !== "table") return [];
  if (table.primaryKey) return table.primaryKey.columns;
  // Rows that have null in a unique column would pass for one.
  const [standIn] = uniqueKeysOf(table)
    .filter((names) =>
      table.columns.every(
        ({ name, isNullable }) => !isNullable || !names.includes(name),
      ),
    )
    .sort((a, b) => a.length - b.length);
  if (standIn)
    draft.exempt(
      "there is no primary key, and a unique one stands in",
      standIn.join(", "),
    );
  else
    draft.exempt(
      "there is no key, and all columns stand in as one",
      undefined,
      "Equal rows load as one, a row of nulls does not load, and save() of a changed row adds another: use insert() and update().",
    );
  // An API orders rows by their key and finds them by it, which a server cannot do with a value such as JSON.
  const compared = table.columns.filter(
    ({ type }) => !draft.facts.isGraphql || hasEquality(type),
  );
  return (
    standIn ??
    (compared.length > 0 ? compared : table.columns).map(({ name }) => name)
  );
}

/** TypeORM orders a primary key as the properties are, so its columns change places among themselves. */
export function orderedColumns(draft: TableDraft): Column[] {
  const { columns, primaryKey } = draft.table;
  const queue = (primaryKey?.columns ?? []).map((name) =>
    columns.find((column) => column.name === name)!,
  );
  const keyed = new Set(queue);
  const ordered = columns.map((column) =>
    keyed.has(column) ? queue.shift()! : column,
  );
  if (ordered.some((column, index) => column !== columns[index]))
    draft.leaveOut("an order of columns that differs from the primary key's");
  return ordered;
}
