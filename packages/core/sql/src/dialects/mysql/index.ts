import type { Dialect } from "../../dialect";
import { quoteText } from "../../quoting";
import { COLUMN_TYPES } from "./columnTypes";
import { errorKind } from "./errors";
import { queries } from "./queries";
import { typeorm } from "./typeorm";

export const mysql: Dialect = {
  title: "MySQL",
  family: "mysql",

  quoteName: (name) => `\`${name.replaceAll("`", "``")}\``,
  quoteText: (text) => quoteText(text.replaceAll("\\", "\\\\")),
  maxNameLength: 64,

  columnType: (name) => COLUMN_TYPES.get(name),
  errorKind,
  queries,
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
    hidesColumns: true,
    timestampPrecision: 0,
  },
  typeorm,
  limits: {
    holdsInfinity: false,
    holdsNul: true,
    roundsJsonNumbers: true,
  },
};
