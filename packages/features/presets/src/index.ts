export {
  presetDirectives,
  resolvePresets,
  type PresetName,
} from "./resolvePresets";
export {
  toEntitySchemas,
  type EntitySchemaLike,
  type EntitySchemasOptions,
} from "./typeorm/toEntitySchemas";
export { loadPresets, loadTableTools, withCrudIfAny } from "./onDemand";
export { impliedColumn } from "./typeorm/columns";
export { importsMap } from "./importsMap";
export { expandCrud, withCrud, withWrittenCrud } from "./crud/expandCrud";
export { allGuards } from "./crud/guardUses";
export { planOf, type CrudPlan } from "./crud/plan";
export { servedPreset, type Served } from "./crud/servedPreset";
export { isNeededAtTop, isValidation } from "./crud/writeInputs";
export { appliedChecks } from "./class-validator/appliedChecks";
export { isHidden, lowerFirst } from "./crud/apiTables";
export { MARKS as TABLE_MARKS, tablesOf } from "./crud/makeTables";
export { CRUD_PACKAGE } from "./crud/importsMap";
