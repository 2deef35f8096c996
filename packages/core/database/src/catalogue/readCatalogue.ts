import type { Queryable } from "./queryable";
import { dialectNameOfDriver, type Catalogue } from "@schemawright/sql";
import { readMysql } from "./readMysql";
import { readPostgres } from "./readPostgres";
import { readSqlite } from "./readSqlite";

const READERS = {
  postgres: readPostgres,
  mysql: readMysql,
  sqlite: readSqlite,
};

/** Without `schemas`, it reads all of PostgreSQL's that are not the system's, and MySQL's current database. */
export async function readCatalogue(
  connection: Queryable,
  schemas?: readonly string[],
): Promise<Catalogue> {
  const family = dialectNameOfDriver(connection.source.options.type)!;
  const catalogue = await READERS[family](connection, schemas);
  // A server sorts by its locale, if at all.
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
