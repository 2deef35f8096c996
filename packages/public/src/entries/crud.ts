export * from "@schemawright/crud";
