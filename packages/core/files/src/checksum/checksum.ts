// Headers and merge manifests of version 2 hold these sums, so what they count must not change.

import { hash } from "node:crypto";
import {
  isCutOff,
  isDetachedBracket,
  isLeadingOperator,
  isNeededSemicolon,
  isOptionalParenthesis,
  isQuotedKey,
  isTrailingComma,
  wordsOf,
} from "./layoutRules";
import { codePartsWithoutTokens } from "./codePartsWithoutTokens";
import { readImport } from "./readImport";
import { isMark, scanCode, type Token } from "./scanCode";

export type Language = "typescript" | "graphql";

export function languageOf(path: string): Language {
  return path.endsWith(".graphql") ? "graphql" : "typescript";
}

/** The first hexadecimal digits of the SHA-256 of a text. */
export function digest(text: string | Uint8Array, length: number): string {
  return hash("sha256", text).slice(0, length);
}

/** Changes with the meaning of code and the words of its comments, and not with its layout. */
export function checksum(
  text: string,
  language: Language = "typescript",
): string {
  const joined =
    language === "graphql"
      ? graphqlParts(text).join("\0")
      : (codePartsWithoutTokens(text) ?? codeParts(text).join("\0"));
  return digest(joined, 12);
}

const GRAPHQL_TOKEN =
  /#.*|"""(?:\\"""|[^])*?"""|"(?:[^"\\\r\n]|\\.)*"|-?\d[\w.+-]*|\w+|[^\s,]/g;

function graphqlParts(text: string): string[] {
  return (text.match(GRAPHQL_TOKEN) ?? []).map((token) =>
    token.startsWith('"""')
      ? token.replace(/(\r\n?|\n)[ \t]*/g, "\n")
      : token.trimEnd(),
  );
}

export function codeParts(text: string): string[] {
  const tokens = scanCode(text);
  const parts: string[] = [];
  const imports: string[] = [];
  const optionalClosers = new Set<number>();
  const open: string[] = [];
  let importEnd = 0;

  function isLayout({ text: mark, partner }: Token, index: number): boolean {
    switch (mark) {
      case ",":
        return isTrailingComma(tokens, index);
      case ";":
        return open.at(-1) !== "(" && !isNeededSemicolon(tokens, index);
      case "|":
      case "&":
        return isLeadingOperator(tokens, index);
      case "(":
        if (isOptionalParenthesis(tokens, index)) optionalClosers.add(partner);
        return optionalClosers.has(partner);
      default:
        return mark === ")" && optionalClosers.has(index);
    }
  }

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const { kind, text: value, comments, partner } = token;
    if (comments) parts.push(wordsOf(comments));
    if (
      kind === "word" &&
      index >= importEnd &&
      open.length === 0 &&
      (value === "import" || value === "export") &&
      !isMark(tokens[index - 1], ".")
    ) {
      const statement = readImport(tokens, index);
      for (const binding of statement?.bindings ?? []) imports.push(binding);
      importEnd = statement?.end ?? 0;
    }
    if (index < importEnd) continue;

    if (kind === "word") {
      parts.push(isCutOff(tokens, index) ? `${value};` : value);
    } else if (kind === "string") {
      parts.push(isQuotedKey(tokens, index) ? value : `"${unescaped(value)}`);
    } else if (kind === "literal") {
      parts.push(`\`${value}`);
    } else {
      if (value === "[" && isDetachedBracket(tokens, index)) parts.push(";");
      // `a++; b` is not `a; ++b`.
      if (!isLayout(token, index))
        parts.push(token.endsValue ? `${value}.` : value);
      if (partner > index) open.push(value);
      else if (partner >= 0) open.pop();
    }
  }
  for (const binding of imports.sort()) parts.push(binding);
  return parts;
}

/** Without the escapes that depend on the kind of quotes. */
function unescaped(text: string): string {
  return text.includes("\\")
    ? text.replace(/\\(?:(["'`])|\r?\n|[^])/g, (all, quote?: string) =>
        all.endsWith("\n") ? "" : (quote ?? all),
      )
    : text;
}
