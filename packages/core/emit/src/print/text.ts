// The one place where users' text becomes a string, a key or a comment.
import { builders } from "prettier/doc";
import { isIdentifierName } from "../identifiers";
import type { Documentation } from "../types";
import type { Doc, Style } from "./style";

export function stringLiteral(text: string, style: Style): string {
  const preferred = style.singleQuote ? "'" : '"';
  if (!/[^ !#-&(-[\]-~]/.test(text)) return preferred + text + preferred;

  const other = style.singleQuote ? '"' : "'";
  const quote =
    text.includes(preferred) &&
    text.split(preferred).length > text.split(other).length
      ? other
      : preferred;
  const json = JSON.stringify(text).slice(1, -1);
  const body =
    quote === '"'
      ? json
      : json.replace(/\\.|'/g, (match) =>
          match === "'" ? "\\'" : match === '\\"' ? '"' : match,
        );
  return (
    quote +
    body.replace(
      /[\u2028\u2029]/g,
      (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
    ) +
    quote
  );
}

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
