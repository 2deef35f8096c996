export { displayPath } from "./displayPath";
export { findFiles, findInputs, SDL_EXTENSIONS } from "./input/findInputs";
export { workingTree, type FileTree } from "./input/fileTree";
export { GitTree } from "./git/gitTree";
export { conflictProblem, findConflictMarker } from "./gitConflict";
export { rewriteProblem } from "./input/encoding";
export { StepCache } from "./stepCache";
export { SavedRun } from "./cache/savedRun";
export { noteFile, noteUnrepeatable, noteVariable, ReadLog } from "./readLog";
export { Watcher } from "./watch/watcher";
export { statOrNothing } from "./stat";
export { ModuleLoader } from "./input/moduleLoader";
export type { LoadedModule } from "./input/moduleGraph";
export { parseJson } from "./input/parseJson";
export {
  checkSize,
  readInput,
  readStream,
  type InputFile,
} from "./input/readInputs";
export { applyChanges } from "./output/applyChanges";
export type { Change } from "./output/change";
export { JOB_NAME, takesHeader } from "./output/header";
export type { Transform } from "./compiler/transformFiles";
export { loadCompilerTools } from "./compiler/load";
export { OutputFolder, type FolderCache } from "./output/outputFolder";
export type {
  AnyFile,
  Formatter,
  Output,
  OutputFile,
  PlanOptions,
} from "./output/output";
export { writeOutputs } from "./output/writeOutputs";
export {
  isPrettierIgnored,
  PrettierConfig,
  runPrettier,
} from "./project/prettierConfig";
export { definesFields } from "./project/definesFields";
export { hasGraphqlScalars } from "./project/installedVersion";
export { installedTypeorm } from "./project/installedTypeorm";
export {
  importExtensionOf,
  tsconfigFor,
  type Tsconfig,
} from "./project/tsconfig";
export { withinTime } from "./input/withinTime";
