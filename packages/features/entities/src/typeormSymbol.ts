import { importedSymbol, type CodeSymbol } from "@schemawright/emit";

const symbols = new Map<string, CodeSymbol>();

/** An export of the typeorm package. */
export function typeorm(name: string): CodeSymbol {
  if (!symbols.has(name)) symbols.set(name, importedSymbol("typeorm", name));
  return symbols.get(name)!;
}
