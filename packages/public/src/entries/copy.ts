export * from "@schemawright/copy";
