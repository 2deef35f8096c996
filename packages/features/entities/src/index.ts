export {
  EntitySchemaRenderer,
  type RenderedFile,
} from "./entitySchemaRenderer";
export {
  checkPropertyTypes,
  entityClasses,
  entityUnits,
  readEntities,
} from "./entityUnits";
export { findSchemas, reviveJson } from "./findSchemas";
export * from "./options";
export type * from "./application";
export { optionsOf } from "./read/readTarget";
export type { EntitiesJob } from "./job/jobOptions";
export { extractHelpers, helperOf, type MadeSchema } from "./helpers/helpers";
export { onlyUnits } from "./onlyUnits";
export { valueTypeOf } from "./render/columnType";
export { defaultTableName } from "./entitySet";
