export { crudPreset } from "./crud/crudPreset";
export { withCrud } from "./crud/expandCrud";
export { warnOfChangedTables } from "./typeorm/changedTables";
export { typeormPreset } from "./typeorm/typeormPreset";
