export { crudPreset, withCrud } from "@schemawright/api";
export {
  refuseFormerUuids,
  typeormPreset,
  warnOfChangedTables,
} from "@schemawright/mapping";
