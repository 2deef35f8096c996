import {
  globalSymbol,
  importedSymbol,
  type Expression,
} from "@schemawright/emit";

/** What TypeGraphQL and Nest take for a built-in scalar. */
export function builtInScalarValue(
  name: string,
  importPath: string,
): Expression {
  if (name === "String" || name === "Boolean") return globalSymbol(name);
  return name === "Int" || name === "Float" || name === "ID"
    ? importedSymbol(importPath, name)
    : undefined;
}
