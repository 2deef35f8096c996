// Everything that needs ts-morph, which takes half a second to load.
export { mergeFiles } from "../merge/mergeFiles";
export { transformFiles } from "./transformFiles";
export { verifyFiles } from "./verifyFiles";
