import {
  importedSymbol,
  mappedType,
  referenceType,
  symbolMark,
  type CodeSymbol,
  type TypeMapping,
  type TypeNode,
} from "@schemawright/emit";

/**
 * The type that an option gives: TypeScript, or `module#Name`, where more may follow the name, as in `./db#Row<"user">`.
 * In a mapper, `{T}` stands for the entry `own` of a table of types.
 */
export function optionType(
  given: TypeMapping,
  own?: { table: CodeSymbol; key: string },
): TypeNode {
  const text =
    typeof given === "string"
      ? given.trim()
      : `${given.importPath}#${given.name}`;
  const [, path, name, rest = text] =
    /^([^"'`<{|&#]+|#[^#]+)#([\p{ID_Continue}$]+)([^]*)$/u.exec(text) ?? [];
  const imported = path === undefined ? undefined : importedSymbol(path, name!);
  if (imported && rest === "") return referenceType(imported);
  if (!imported && !text.includes("{T}")) return mappedType(text);

  // The text may name the import again, as in `./db#Rows.User | Rows.Guest`. A word in quotes or before a colon is no type.
  const symbols: CodeSymbol[] = [];
  const globals: string[] = [];
  const mark = (symbol: CodeSymbol): string =>
    symbolMark(symbols.push(symbol) - 1);
  const marked = ((name ?? "") + rest).replace(
    /\{T\}|"[^"]*"|'[^']*'|(?<![.\w$])[\p{ID_Continue}$]+(?!\??:|[\p{ID_Continue}$])/gu,
    (word) => {
      if (own && word === "{T}") return `${mark(own.table)}["${own.key}"]`;
      if (word === name) return mark(imported!);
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
