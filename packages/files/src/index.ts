export { displayPath } from "./displayPath";
export { findFiles, findInputs, SDL_EXTENSIONS } from "./input/findInputs";
export { conflictProblem, findConflictMarker } from "./gitConflict";
export { rewriteProblem } from "./input/encoding";
export { statOrNothing } from "./stat";
export { ModuleLoader } from "./input/moduleLoader";
export { parseJson } from "./input/parseJson";
export {
  readInput,
  readInputs,
  readStream,
  type InputFile,
} from "./input/readInputs";
export { applyChanges, replanning } from "./output/applyChanges";
export type { Change } from "./output/change";
export { JOB_NAME } from "./output/header";
export type { Transform } from "./compiler/transformFiles";
export const loadCompilerTools = (): Promise<typeof import("./compiler")> =>
  import("./compiler");
export { OutputFolder, type FolderCache } from "./output/outputFolder";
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
export {
  checkDecoratorSupport,
  importExtensionOf,
  outputTsconfig,
  tsconfigFor,
} from "./project/tsconfig";
