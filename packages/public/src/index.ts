// What the command line uses. The public entry points are in `entries/`.
export { FEATURES, JOB_KINDS } from "./features";
