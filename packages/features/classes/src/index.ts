export { classUnits } from "./classUnits";
export {
  createClass,
  type WriteClass,
  type WriteClassOptions,
} from "./createClass";
export { mappedKey, usesOf } from "./decorators";
export { importsMap } from "./importsMap/builtIn";
export type {
  DecoratorCall,
  DecoratorContext,
  DecoratorFactory,
  ImportedName,
  ImportsMap,
  ImportsMapEntry,
} from "./importsMap/entries";
export type { ClassOptions, ScalarMapping, SelectionOptions } from "./options";
export {
  classValidator,
  exactClassValidator,
  ON_WHOLE_VALUE,
} from "./importsMap/classValidator";
export { parseIsoDate } from "./isoDate";
export { Ledger } from "./ledger";
export { ledgerForPresets } from "./presetRun";
export { symbolOfEntry } from "./importsMap/entries";
export {
  builtInScalarValue,
  nestjsGuards,
  typeGraphqlGuards,
  nullableOption,
  typeThunk,
} from "./importsMap/graphqlFrameworks";
export {
  checkedArguments,
  type Args,
  type Signature,
  type SignedFactory,
} from "./importsMap/signature";
export { signatureSdl, VALUE_SCALAR } from "./importsMap/signatureSdl";
export { TYPEORM_SIGNATURES } from "./importsMap/typeormSignatures";
export * from "./preset";
export { scalarMapping } from "./scalars";
