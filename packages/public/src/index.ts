// What the command line uses. The public entry points are in `entries/`.
export { displayPath, ModuleLoader, Watcher } from "@schemawright/files";
export type { ClassesJob, EntitiesJob, OperationsJob } from "./config";
export {
  selectJobs,
  type JobRequest,
} from "../../core/engine/src/config/selectJobs";
export { runJobs, type JobPlan } from "../../core/engine/src/runJobs";

// These load on demand, so that each command pays only for what it uses.
export const loadFormatter = (): Promise<
  typeof import("../../features/format/src/formatFiles")
> => import("../../features/format/src/formatFiles");
export const loadSchemaReader = (): Promise<
  typeof import("../../core/engine/src/sources/readSchema")
> => import("../../core/engine/src/sources/readSchema");
export const loadDirectivePrinter = (): Promise<
  typeof import("../../features/presets/src/printDirectives")
> => import("../../features/presets/src/printDirectives");
export const loadInit = (): Promise<
  typeof import("../../features/init/src/initConfig")
> => import("../../features/init/src/initConfig");
export { RunCache } from "../../core/engine/src/runCache";
