import {
  importedSymbol,
  isIdentifierName,
  mappedType,
  referenceType,
  symbolMark,
  type CodeSymbol,
  type TypeMapping,
  type TypeNode,
} from "@schemawright/emit";

/**
 * The type that an option gives: TypeScript, or `module#Name`, where more may follow the name, as in `./db#Row<"user">`.
 * In a default mapper, `{T}` stands for `own`.
 */
export function optionType(given: TypeMapping, own?: CodeSymbol): TypeNode {
  const text =
    typeof given === "string"
      ? given.trim()
      : `${given.importPath}#${given.name}`;
  const [, path, name, rest = text] =
    /^([^"'`<{|&#]+|#[^#]+)#([\p{ID_Continue}$]+)([^]*)$/u.exec(text) ?? [];
  const imported = path === undefined ? undefined : importedSymbol(path, name!);
  if (imported && rest === "") return referenceType(imported);
  if (!imported && (isIdentifierName(text) || !own)) return mappedType(text);

  // The text may name the import again, as in `./db#Rows.User | Rows.Guest`. A word in quotes or before a colon is no type.
  const symbols: CodeSymbol[] = [];
  const globals: string[] = [];
  const marked = ((name ?? "") + rest).replace(
    /\{T\}|"[^"]*"|'[^']*'|(?<![.\w$])[\p{ID_Continue}$]+(?!\??:|[\p{ID_Continue}$])/gu,
    (word) => {
      const symbol =
        word === "{T}" ? own : word === name ? imported : undefined;
      if (symbol) return symbolMark(symbols.push(symbol) - 1);
      if (/^[A-Z]/.test(word)) globals.push(word);
      return word;
    },
  );
  return {
    kind: "raw",
    text: marked,
    globals,
    symbols: symbols.map((symbol) => ({ symbol, isValue: false })),
  };
}
