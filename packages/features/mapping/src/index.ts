export { warnOfChangedTables } from "./changedTables";
export { impliedColumn, scalarStorage } from "./columns";
export { refuseFormerUuids } from "./formerUuids";
export { possibleTypes, typesInside } from "./jsonContents";
export { unindexedKeys } from "./listIndexes";
export { isJsonColumn } from "./transformers";
export { tablesOf, tablesOfPrepared, type Mapped } from "./mapTables";
export { typeorm } from "./preset/importsMap";
export { typeormPreset } from "./preset/typeormPreset";
export {
  toEntitySchemas,
  type EntitySchemaLike,
  type EntitySchemasOptions,
} from "./toEntitySchemas";
export { ModelEditor } from "./vocabularies/modelEditor";
export { prepareModel, TABLE_MARKS } from "./vocabularies/prepareModel";
