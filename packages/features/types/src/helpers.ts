import {
  fixedCode,
  importedSymbol,
  type CodeSymbol,
  type Declaration,
} from "@schemawright/emit";
import type { Names } from "./names";

export interface Helpers<Name extends string> {
  declarations: Declaration[];
  symbols: Record<Name, CodeSymbol>;
}

export const fromGraphql = (name: string): CodeSymbol =>
  importedSymbol("graphql", name);

/** Declares code that is the same in every project, under names that give way to the schema's. `$Name` refers to a helper or an import, and to a type if it has a capital. */
export function helpers<Name extends string>(
  file: string,
  texts: Record<Name, string>,
  imports: Readonly<Record<string, CodeSymbol>>,
  names: Names,
): Helpers<Name> {
  const words = Object.keys(texts) as Name[];
  const symbols = Object.fromEntries(
    words.map((word) => [word, names.claim(file, word)]),
  ) as Record<Name, CodeSymbol>;
  const known: Record<string, CodeSymbol> = { ...imports, ...symbols };
  const types = Object.keys(known)
    .filter((word) => /^[A-Z]/.test(word))
    .map((word) => known[word]!);
  const declarations = words.map((word) => {
    const code = fixedCode(symbols[word].name, texts[word]);
    const used = Object.entries(code.symbols).map(([each, global]) => [
      each,
      known[each] ?? global,
    ]);
    return { ...code, symbols: Object.fromEntries(used), types };
  });
  return { declarations, symbols };
}
