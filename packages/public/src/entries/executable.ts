export { SchemawrightError, type Diagnostic } from "@schemawright/diagnostics";
export * from "@schemawright/executable";
export { createSchema as default } from "@schemawright/executable";
