// What the command line uses. The public entry points are in `entries/`.
export { runJob, type ClassesJob } from "./generate";
