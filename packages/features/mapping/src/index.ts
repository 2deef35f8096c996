export { warnOfChangedTables } from "./changedTables";
export { impliedColumn } from "./columns";
export { typesInside } from "./jsonContents";
export { typeorm } from "./preset/importsMap";
export { typeormPreset } from "./preset/typeormPreset";
export type { Options } from "./tables";
export {
  entitySchemas,
  toEntitySchemas,
  type EntitySchemaLike,
  type EntitySchemasOptions,
} from "./toEntitySchemas";
export { ModelEditor } from "./vocabularies/modelEditor";
export { prepareModel } from "./vocabularies/prepareModel";
