import type { Dialect } from "../../dialect";
import { MysqlAlterations } from "./alterations";
import { COLUMN_TYPES } from "./columnTypes";
import { connection } from "./connection";
import { MysqlDdl } from "./ddl";
import { errorKind } from "./errors";
import { migrating } from "./migrating";
import { paging } from "./paging";
import { queries } from "./queries";
import { quoteName, quoteText, readText } from "./quoting";
import { sessionChecks } from "./sessionChecks";
import { typeorm } from "./typeorm";

const ddl = new MysqlDdl();

export const mysql: Dialect = {
  title: "MySQL",
  family: "mysql",

  quoteName,
  quoteText,
  readText,
  maxNameLength: 64,

  columnType: (name) => COLUMN_TYPES.get(name),
  errorKind,
  queries,
  paging,
  sessionChecks,
  abilities: {
    namespace: "database",
    hasTypeAffinity: false,
    ignoresCaseInColumnNames: true,
    ignoresCaseInText: true,
    scopesIndexNamesToTable: true,
    hasUniqueConstraints: false,
    namesPrimaryKeys: false,
    hasUnlimitedChar: false,
    indexesForeignKeys: true,
    isLargeObject: (type) =>
      /(text|blob|json)$/.test(COLUMN_TYPES.get(type)?.name ?? ""),
    maxBytes: { key: 3072, row: 65_535 },
    hidesColumns: true,
    timestampPrecision: 0,
  },
  connection,
  typeorm,
  limits: {
    holdsInfinity: false,
    holdsNul: true,
    roundsJsonNumbers: true,
  },
  ddl,
  alterations: new MysqlAlterations(ddl, { quoteName, quoteText }),
  migrating,
};
