export type * from "./catalogue";
export type { ColumnType, ValueKind } from "./columnType";
export type { Dialect } from "./dialect";
export { mariadb } from "./dialects/mariadb";
export { mysql } from "./dialects/mysql";
export { postgres } from "./dialects/postgres";
export { sqlite } from "./dialects/sqlite";
export { dialectNamed, dialectOfDriver } from "./findDialect";
export * from "./names";
