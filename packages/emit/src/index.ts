export type * from "./declarations";
export * from "./expressions";
export * from "./identifiers";
export * from "./layout";
export * from "./modules";
export { printFile, printImports, type PrintedFile } from "./print/printFile";
export type { FormatOptions } from "./print/style";
export * from "./symbols";
export * from "./types";
