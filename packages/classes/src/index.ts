export { classUnits } from "./classUnits";
export {
  createClass,
  type WriteClass,
  type WriteClassOptions,
} from "./createClass";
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
export { classValidator, ON_WHOLE_VALUE } from "./importsMap/classValidator";
export { symbolOfEntry } from "./importsMap/entries";
export {
  builtInScalarValue,
  nullableOption,
  typeThunk,
} from "./importsMap/graphqlFrameworks";
export {
  checkedArguments,
  type Args,
  type Signature,
} from "./importsMap/signature";
export { signatureSdl, VALUE_SCALAR } from "./importsMap/signatureSdl";
export { TYPEORM_SIGNATURES } from "./importsMap/typeormSignatures";
export * from "./preset";
export { scalarMapping } from "./scalars";
