export { displayPath } from "./displayPath";
export { findInputs, SDL_EXTENSIONS, statOrNothing } from "./input/findInputs";
export { loadModule } from "./input/loadModule";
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
export { inferImportExtension } from "./project/tsconfig";
