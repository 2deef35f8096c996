export { crudPreset, withCrud } from "@schemawright/api";
export { typeormPreset, warnOfChangedTables } from "@schemawright/mapping";
