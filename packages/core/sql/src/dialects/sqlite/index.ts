import type { Dialect } from "../../dialect";
import { quoteName, quoteText, readText } from "../../quoting";
import { SqliteAlterations } from "./alterations";
import { columnType } from "./columnTypes";
import { SqliteDdl } from "./ddl";
import { errorKind } from "./errors";
import { paging } from "./paging";
import { queries } from "./queries";
import { typeorm } from "./typeorm";

const ddl = new SqliteDdl();

export const sqlite: Dialect = {
  title: "SQLite",
  family: "sqlite",

  quoteName,
  quoteText,
  readText,
  maxNameLength: Infinity,

  columnType,
  errorKind,
  queries,
  paging,
  abilities: {
    namespace: undefined,
    hasTypeAffinity: true,
    ignoresCaseInColumnNames: true,
    ignoresCaseInText: false,
    scopesIndexNamesToTable: false,
    hasUniqueConstraints: true,
    namesPrimaryKeys: false,
    hasUnlimitedChar: false,
    indexesForeignKeys: false,
    isLargeObject: () => false,
    hidesColumns: false,
    timestampPrecision: undefined,
  },
  connection: { server: undefined, beginReadOnly: "BEGIN" },
  typeorm,
  limits: {
    holdsInfinity: false,
    holdsNul: true,
    roundsJsonNumbers: false,
  },
  ddl,
  alterations: new SqliteAlterations(ddl, { quoteName, quoteText }),
  migrating: {
    limitWaiting: (seconds) => `PRAGMA busy_timeout = ${seconds * 1000}`,
  },
};
