// What a database says of itself, in one form for all dialects. Lists are in the order of their names.

import type { Dialect } from "./dialect";
import type { Named, Other, Table } from "./table";

export interface Catalogue {
  dialect: Dialect;
  /** Where a name without a schema is looked for. MySQL's databases count as schemas. */
  defaultSchema?: string;
  /** The collation of each of MySQL's databases, which its tables and columns have unless they name another. */
  collations?: Record<string, string>;
  tables: Table[];
  /** What belongs to no table and has no form here, such as functions. */
  others: Other[];
}

export function emptyTable(
  { schema, name }: Named,
  kind: Table["kind"],
): Table {
  return {
    schema,
    name,
    kind,
    columns: [],
    uniques: [],
    indexes: [],
    foreignKeys: [],
    checks: [],
    exclusions: [],
    others: [],
  };
}

/** Sorts the lists of a catalogue in place. A server sorts by its locale, if at all. */
export function inNameOrder(catalogue: Catalogue): Catalogue {
  const { tables, others } = catalogue;
  for (const list of [tables, others]) sortByName(list);
  for (const table of tables)
    for (const list of [
      table.uniques,
      table.indexes,
      table.foreignKeys,
      table.checks,
      table.exclusions,
      table.others,
    ])
      sortByName(list);
  return catalogue;
}

function sortByName(
  list: { schema?: string; name?: string; kind?: string; columns?: object }[],
): void {
  const keyOf = ({ schema, name, kind, columns }: (typeof list)[0]): string =>
    `${schema ?? ""}\0${name ?? columns ?? ""}\0${kind ?? ""}`;
  list.sort(
    (a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)),
  );
}
