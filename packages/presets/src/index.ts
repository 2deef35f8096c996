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
