export {
  presetDirectives,
  resolvePresets,
  type PresetName,
} from "./resolvePresets";
export { loadPresets, loadTableTools, withCrudIfAny } from "./onDemand";
export { importsMap } from "./importsMap";
