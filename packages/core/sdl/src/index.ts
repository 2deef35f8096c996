export { findDifference } from "./findDifference";
export { formatSdl } from "./formatSdl";
export { printModel, writeToTypeDef, type SdlOptions } from "./writeToTypeDef";
