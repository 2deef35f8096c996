export { classUnits } from "./classUnits";
export {
  createClass,
  type ClassWriter,
  type WriteClassOptions,
} from "./createClass";
export { importsMap, type ImportsMapName } from "./importsMap/builtIn";
export type {
  DecoratorCall,
  DecoratorContext,
  DecoratorFactory,
  ImportedName,
  ImportsMap,
  ImportsMapEntry,
} from "./importsMap/entries";
export type { ClassOptions, ScalarMapping, SelectionOptions } from "./options";
