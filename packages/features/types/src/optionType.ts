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

  const symbols = [imported, rest.includes("{T}") ? own : undefined].filter(
    (symbol) => symbol !== undefined,
  );
  return {
    kind: "raw",
    text:
      (imported ? symbolMark(0) : "") +
      (own ? rest.replaceAll("{T}", symbolMark(symbols.length - 1)) : rest),
    globals:
      rest.replaceAll("{T}", "").match(/(?<![.\w$"'])[A-Z][\w$]*/g) ?? [],
    symbols: symbols.map((symbol) => ({ symbol, isValue: false })),
  };
}
