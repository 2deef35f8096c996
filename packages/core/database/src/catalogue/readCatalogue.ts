import {
  dialectOfDriver,
  inNameOrder,
  type Catalogue,
} from "@schemawright/sql";
import type { Queryable } from "./queryable";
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
  const { family } = dialectOfDriver(connection.source.options.type)!;
  return inNameOrder(await READERS[family](connection, schemas));
}
