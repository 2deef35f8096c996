import { isMark, isWord, type Token } from "./scanCode";

export interface ImportStatement {
  /** One for each name that it brings, however the names are ordered and grouped. */
  bindings: string[];
  /** The index of the token after it. */
  end: number;
}

/** The `import … from` or `export * from` statement at `index`. An import for its side effect is none, as its order counts. */
export function readImport(
  tokens: readonly Token[],
  index: number,
): ImportStatement | undefined {
  const isExport = isWord(tokens[index], "export");
  if (isExport && !isMark(tokens[index + 1], "*")) return undefined;
  const isTypeOnly = isWord(tokens[index + 1], "type");
  const names: string[] = [];
  let name: string[] = [];
  let place = tokens[index]!.text;

  for (let at = index + (isTypeOnly ? 2 : 1); at < tokens.length; at++) {
    const token = tokens[at]!;
    const isLast = isWord(token, "from") && tokens[at + 1]!.kind === "string";
    if (!isLast && (token.kind === "word" || isMark(token, "*"))) {
      name.push(token.text);
      continue;
    }
    if (!isLast && !(token.kind === "mark" && /^[{},]$/.test(token.text)))
      return undefined;
    if (isMark(token, ",") && name.length === 0) return undefined;
    if (name.length > 0)
      names.push(`${place} ${isTypeOnly ? "type " : ""}${name.join(" ")}`);
    name = [];
    if (isMark(token, "{")) place = "named";
    if (!isLast) continue;
    if (names.length === 0 || isWord(tokens[at + 2], "with")) return undefined;
    return {
      bindings: names.map((each) => `${each} from ${tokens[at + 1]!.text}`),
      end: at + (isMark(tokens[at + 2], ";") ? 3 : 2),
    };
  }
  return undefined;
}
