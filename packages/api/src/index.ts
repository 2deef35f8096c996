// What the command line uses. The public entry points are in `entries/`.
export type { ClassesJob, EntitiesJob } from "./config";
export { runJob } from "./generate";
export { formatFiles, printSdl } from "./formatFiles";
export { readSchemaFiles } from "./readSchemaFiles";
export { printDirectives } from "./printDirectives";
