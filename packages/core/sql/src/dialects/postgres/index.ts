import type { Dialect } from "../../dialect";
import { quoteName, quoteText, readText } from "../../quoting";
import { PostgresAlterations } from "./alterations";
import { COLUMN_TYPES } from "./columnTypes";
import { connection } from "./connection";
import { PostgresDdl } from "./ddl";
import { errorKind } from "./errors";
import { paging } from "./paging";
import { queries } from "./queries";
import { sessionChecks } from "./sessionChecks";
import { typeorm } from "./typeorm";

const ddl = new PostgresDdl();

export const postgres: Dialect = {
  title: "PostgreSQL",
  family: "postgres",

  quoteName,
  quoteText,
  readText,
  maxNameLength: 63,

  columnType: (name) => COLUMN_TYPES.get(name),
  errorKind,
  queries,
  paging,
  sessionChecks,
  abilities: {
    namespace: "schema",
    hasTypeAffinity: false,
    ignoresCaseInColumnNames: false,
    ignoresCaseInText: false,
    scopesIndexNamesToTable: false,
    hasUniqueConstraints: true,
    namesPrimaryKeys: true,
    hasUnlimitedChar: true,
    indexesForeignKeys: false,
    isLargeObject: () => false,
    hidesColumns: false,
    timestampPrecision: 6,
  },
  connection,
  typeorm,
  limits: {
    holdsInfinity: true,
    holdsNul: false,
    roundsJsonNumbers: false,
  },
  ddl,
  alterations: new PostgresAlterations(ddl, { quoteName, quoteText }),
  migrating: {
    limitWaiting: (seconds) => `SET lock_timeout = '${seconds}s'`,
    tryLock:
      "SELECT pg_try_advisory_lock(hashtext('schemawright migrate')) AS locked",
  },
};
