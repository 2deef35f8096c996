export type * from "./application";
export {
  EntitySchemaRenderer,
  type RenderedFile,
} from "./entitySchemaRenderer";
export { checkPropertyTypes, entityUnits } from "./entityUnits";
export { findSchemas, reviveJson } from "./findSchemas";
export { isReadAsObject } from "./helpers/objectText";
export { helperOf } from "./helpers/withHelpers";
export type { EntitiesJob } from "./job/jobOptions";
export {
  listedFiles,
  MODULE_EXTENSIONS,
  settledExports,
} from "./job/readEntityModules";
export { onlyUnits } from "./onlyUnits";
export * from "./options";
export { optionsOf } from "./read/readTarget";
export { valueTypeOf } from "./render/columnType";
export { renderEntities } from "./renderEntities";
