// What the command line uses. The public entry points are in `entries/`.
export { runJob, type ClassesJob } from "./generate";
export { formatFiles, printSdl } from "./formatFiles";
export { readSchemaFiles } from "./readSchemaFiles";
