export { findDifference } from "./findDifference";
export { compareTokens } from "./format/compareTokens";
export { formatTokens } from "./format/formatTokens";
export { mended, sorted } from "./prepareSdl";
export { printModel, writeToTypeDef, type SdlOptions } from "./writeToTypeDef";
