export { classUnits, prepareClasses } from "./classUnits";
export { completeInterfaces } from "./completeInterfaces";
export {
  createClass,
  type WriteClass,
  type WriteClassOptions,
} from "./createClass";
export {
  asWritten,
  readUses,
  settledArguments,
  withWrittenUses,
  writtenArguments,
} from "./definedUses";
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
export { ledgerForPresets, type Finished } from "./presetRun";
export { symbolOfEntry } from "./importsMap";
export * from "./preset";
export {
  isDecimalScalar,
  KNOWN_SCALARS,
  scalarMapping,
  type KnownScalar,
} from "./scalars";
export { isGuardEntry, isGuardName } from "./guards";
export {
  DEFINED_OTHERWISE,
  underOwnDefinition,
  type OwnDefinition,
} from "./ownDefinition";
export { leaveOutWhenAbsent } from "./forPresets/absentInputs";
export { Helpers } from "./forPresets/helpers";
export {
  entryOf,
  formatCheckOf,
  isRetypedBuiltIn,
  warnIfUnchecked,
  warnOnce,
} from "./forPresets/scalarEntries";
export { sharedUses, takeHidden } from "./forPresets/sharedUses";
export {
  checkedArguments,
  misfit,
  signed,
  type Args,
  type Checker,
  type Parameters,
  type ParameterType,
  type Signature,
  type SignedFactory,
} from "./forPresets/signature";
export { signatureSdl, VALUE_SCALAR } from "./forPresets/signatureSdl";
export { factsOf, type StoredValue } from "./forPresets/propertyFacts";
