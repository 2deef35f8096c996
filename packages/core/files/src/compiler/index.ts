// Everything that needs ts-morph, which takes half a second to load.
export { firstDoubt, mergeFile } from "../merge/mergeFile";
export { checkGuards } from "../merge/checkGuards";
export { moveResolvers } from "../merge/moveResolvers";
export { storeText } from "../merge/text/mergeText";
export { transformFiles } from "./transformFiles";
export { verifyFiles } from "./verifyFiles";
export { programOf } from "./programOf";
