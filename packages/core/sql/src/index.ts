export type * from "./alterations";
export { anyColumnType, hasEquality, isExactNumber } from "./anyColumnType";
export * from "./catalogue";
export type { ColumnType, ValueKind } from "./columnType";
export type { ServerSettings } from "./connectionSettings";
export type { TypeNeed } from "./ddl";
export type { Dialect } from "./dialect";
export { mariadb } from "./dialects/mariadb";
export { mysql } from "./dialects/mysql";
export { postgres } from "./dialects/postgres";
export { sqlite } from "./dialects/sqlite";
export {
  anyErrorKind,
  dialectNamed,
  dialectNameOfDriver,
  dialectOfDriver,
} from "./findDialect";
export { findDifferences, type Difference } from "./findDifferences";
export * from "./names";
export { NUMBER, plainNumber } from "./numberText";
export type { Paging } from "./paging";
export type { Bind, QueriedColumn, Queries } from "./queries";
export { SEASONS, type ServerRow, type ValueChecks } from "./sessionChecks";
export type { DriverError, ErrorKind } from "./statementErrors";
export type * from "./table";
export * from "./typeormDriver";
