import type { FixedCode } from "./declarations";
import { globalSymbol, type CodeSymbol } from "./symbols";

export const PLACEHOLDER: RegExp = /\$(\$?[A-Za-z]\w*)/g;

/** `text` starts with `export`, after any comment. A `$Name` that is not among the `imports` is a global, and `$$name` is the text `$name`. */
export function fixedCode(
  name: string,
  text: string,
  imports: readonly CodeSymbol[] = [],
): FixedCode {
  const symbols: Record<string, CodeSymbol> = {};
  for (const [, word] of text.matchAll(PLACEHOLDER))
    if (word !== "self" && word![0] !== "$")
      symbols[word!] ??=
        imports.find((symbol) => symbol.name === word) ?? globalSymbol(word!);
  return { kind: "fixed", name, text: text.trim(), symbols };
}
