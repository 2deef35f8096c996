import {
  mariadb,
  mysql,
  postgres,
  sqlite,
  type Dialect,
} from "@schemawright/sql";
import type { MigrationDialect } from "../flags";

export const DIALECTS: Readonly<Record<MigrationDialect, Dialect>> = {
  postgres,
  mysql,
  mariadb,
  sqlite,
};

export const nameOfDialect = (dialect: Dialect): MigrationDialect =>
  dialect === mariadb ? "mariadb" : dialect.family;

/** Whether SQL that was written for one dialect suits another. MariaDB takes MySQL's, but not the other way round. */
export const suits = (written: Dialect, server: Dialect): boolean =>
  written === server || (written === mysql && server === mariadb);
