import type { ClassOptions } from "@schemawright/classes";

/** The options that bear on the tables. */
export type MappingOptions = Pick<
  ClassOptions,
  | "dialect"
  | "scalars"
  | "pairRelations"
  | "indexForeignKeys"
  | "collation"
  | "legacyTables"
  | "importsMap"
>;
