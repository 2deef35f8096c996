export { classUnits } from "./classUnits";
export {
  createClass,
  type WriteClass,
  type WriteClassOptions,
} from "./createClass";
export { mappedKey, placeOf, usesOf } from "./decorators";
export type {
  DecoratorCall,
  DecoratorContext,
  DecoratorFactory,
  ImportedName,
  ImportsMap,
  ImportsMapEntry,
} from "./importsMap";
export type { ScalarMapping, SelectionOptions } from "./options";
export { parseIsoDate } from "./isoDate";
export { Ledger } from "./ledger";
export { ledgerForPresets } from "./presetRun";
export { symbolOfEntry } from "./importsMap";
export * from "./preset";
export { DEFAULT_SCALARS, scalarMapping } from "./scalars";
export { isGuardName } from "./guards";
