export { displayPath } from "./displayPath";
export { findInputs, SDL_EXTENSIONS, statOrNothing } from "./input/findInputs";
export { ModuleLoader } from "./input/moduleLoader";
export { parseJson } from "./input/parseJson";
export {
  readInput,
  readInputs,
  readStream,
  type InputFile,
} from "./input/readInputs";
export { applyChanges, type Change } from "./output/applyChanges";
export { OutputFolder } from "./output/outputFolder";
export {
  planOutput,
  type OutputFile,
  type PlanOptions,
} from "./output/planOutput";
export {
  isPrettierIgnored,
  PrettierConfig,
  runPrettier,
} from "./project/prettierConfig";
export { installedVersion } from "./project/installedVersion";
export { compilerOptionsFor, inferImportExtension } from "./project/tsconfig";
