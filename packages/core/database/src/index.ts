export * from "./dialects";
