export type * from "./catalogue";
export type { ColumnType, ValueKind } from "./columnType";
export type { TypeNeed } from "./ddl";
export type { ServerSettings } from "./connectionSettings";
export type { Dialect } from "./dialect";
export { mariadb } from "./dialects/mariadb";
export { mysql } from "./dialects/mysql";
export { postgres } from "./dialects/postgres";
export { sqlite } from "./dialects/sqlite";
export type { Bind, QueriedColumn, Queries } from "./queries";
export type { DriverError, ErrorKind } from "./statementErrors";
export {
  anyErrorKind,
  dialectNamed,
  dialectNameOfDriver,
  dialectOfDriver,
} from "./findDialect";
export * from "./names";
export { findDifferences, type Difference } from "./findDifferences";
export { anyColumnType, hasEquality, isExactNumber } from "./anyColumnType";
export * from "./typeormDriver";
export { NUMBER, plainNumber } from "./numberText";
export { SEASONS, type ServerRow, type ValueChecks } from "./sessionChecks";
export { emptyTable, inNameOrder } from "./newCatalogue";
