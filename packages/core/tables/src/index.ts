export * from "./definitions";
export * from "./entity";
export {
  holdsForeignKey,
  keyColumnsOf,
  relationJoinsOf,
  type RelationJoin,
} from "./joinColumns";
export {
  columnNameOf,
  defaultEnumName,
  defaultTableName,
  tableNameOf,
} from "./naming";
export { findCycleClosers } from "./requiredCycles";
export { catalogueOf, tablesMadeBy } from "./catalogue/catalogueOf";
export { TableBuilder } from "./catalogue/tableBuilder";
export { defaultConstraintName, type ConstraintKind } from "./constraintNames";
