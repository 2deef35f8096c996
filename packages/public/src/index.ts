// What the command line uses. The public entry points are in `entries/`.
export { displayPath, ModuleLoader, Watcher } from "@schemawright/files";
export type { ClassesJob, EntitiesJob, OperationsJob } from "./config/config";
export { selectJobs, type JobRequest } from "./config/selectJobs";
export { runJobs, type JobPlan } from "./generate";

// These load on demand, so that each command pays only for what it uses.
export const loadFormatter = (): Promise<typeof import("./formatFiles")> =>
  import("./formatFiles");
export const loadSchemaReader = (): Promise<
  typeof import("./readSchemaFiles")
> => import("./readSchemaFiles");
export const loadDirectivePrinter = (): Promise<
  typeof import("./printDirectives")
> => import("./printDirectives");
export const loadInit = (): Promise<typeof import("./config/initConfig")> =>
  import("./config/initConfig");
export { RunCache } from "./runCache";
