// The one place where users' text becomes a string, a key or a comment.
import { builders } from "prettier/doc";
import { isIdentifierName } from "../identifiers";
import type { Documentation } from "../types";
import type { Doc, Style } from "./style";

/** With the `u` flag, only a surrogate that has no partner is of the class `Cs`. */
const NEEDS_ESCAPE = {
  '"': /["\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
  "'": /['\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
};

export function stringLiteral(text: string, style: Style): string {
  const preferred = style.singleQuote ? "'" : '"';
  if (!/[^ !#-&(-[\]-~]/.test(text)) return preferred + text + preferred;

  const other = style.singleQuote ? '"' : "'";
  const quote =
    text.includes(preferred) &&
    (!text.includes(other) ||
      text.split(preferred).length > text.split(other).length)
      ? other
      : preferred;
  return (
    quote +
    text.replace(NEEDS_ESCAPE[quote], (character) =>
      character === quote
        ? `\\${quote}`
        : character === "\u2028" || character === "\u2029"
          ? `\\u${character.charCodeAt(0).toString(16)}`
          : JSON.stringify(character).slice(1, -1),
    ) +
    quote
  );
}

/** A template literal, which shows a text with both kinds of quote, or with several lines, as it is. */
export function templateLiteral(text: string): string {
  const escaped = text.replace(
    /[`\\]|\$(?=\{)|(?!\n)[\p{Cc}\p{Cs}\u2028\u2029]|[^\S\n](?=\n)/gu,
    (character) =>
      "`\\$".includes(character)
        ? `\\${character}`
        : // An editor would strip a space at the end of a line.
          `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `\`${escaped}\``;
}

/** A `//` comment for each line of a text. */
export const lineComments = (text: string): string =>
  commentLines(text, true)
    .map((line) => `// ${line}`.trimEnd())
    .join("\n");

export function numberLiteral(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
}

/**
 * The keys of one object, class or enum. `computed` names the key that means something else when it
 * is written plainly: `__proto__` in an object literal, `constructor` in a class.
 */
export function propertyKeys(
  names: readonly string[],
  style: Style,
  computed?: string,
): string[] {
  const quoteAll =
    style.quoteProps === "consistent" && !names.every(isIdentifierName);
  return names.map((name) => {
    if (name === computed) return `[${stringLiteral(name, style)}]`;
    return quoteAll || !isIdentifierName(name)
      ? stringLiteral(name, style)
      : name;
  });
}

const PLAIN_LINE = /^(?! )[ -)+-?A-~]+(?<! )$/;

/** A JSDoc comment and the start of the next line, or nothing. `pad` is the indentation of both. */
export function docComment(
  doc: Documentation | undefined,
  pad: string,
): string {
  if (doc?.text === undefined && doc?.deprecated === undefined) return "";
  if (doc.deprecated === undefined && PLAIN_LINE.test(doc.text!))
    return `/** ${doc.text} */\n${pad}`;
  const lines = commentLines(doc.text ?? "", doc.keepsTags);
  if (doc.deprecated !== undefined) {
    const [first = "", ...rest] = commentLines(doc.deprecated);
    lines.push(`@deprecated ${first}`.trimEnd());
    for (const line of rest) lines.push(line);
  }
  if (lines.length === 0) return "";
  if (lines.length === 1) return `/** ${lines[0]} */\n${pad}`;
  return `/**${lines.map((line) => `\n${pad} *${line && ` ${line}`}`).join("")}\n${pad} */\n${pad}`;
}

/** The same, where the indentation is up to the layout engine. */
export function docCommentDoc(doc: Documentation | undefined): Doc {
  const text = docComment(doc, "");
  return text && builders.join(builders.hardline, text.split("\n"));
}

/** `@` is escaped where it would start a tag or a compiler directive. */
function commentLines(text: string, keepsTags = false): string[] {
  const safe = text
    .trim()
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\\)@(?=ts-)/g, "\\@")
    .replace(/(?<![^\s*{])@/g, keepsTags ? "@" : "\\@");
  return safe === ""
    ? []
    : safe.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.trimEnd());
}
