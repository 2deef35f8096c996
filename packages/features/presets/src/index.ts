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
export { warnOfChangedTables } from "./typeorm/changedTables";
export { importsMap } from "./importsMap";
