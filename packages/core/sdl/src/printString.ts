import { builders } from "prettier/doc";
import type { Doc } from "./printComments";

/**
 * Whether three quotes can carry the text. GraphQL strips blank outer lines and common indentation
 * from a block, and Prettier strips white space from the ends of lines.
 */
export function fitsBlock(text: string): boolean {
  if (text.includes("\r")) return false;
  if (!text.includes("\n")) return text === text.trim();
  return !/^\n|[ \t]\n|[ \t\n]$/.test(text) && /(^|\n)[^ \t\n]/.test(text);
}

/** A block string as one piece of text, for a place whose indentation is known. That is much less work to lay out. */
export function blockStringAt(text: string, pad: string): string {
  const body = text.replaceAll('"""', '\\"""').replace(/\n(?!\n)/g, `\n${pad}`);
  return text === "" ? `"""\n${pad}"""` : `"""\n${pad}${body}\n${pad}"""`;
}

export function printBlockString(text: string): Doc {
  return builders.join(builders.hardline, blockStringAt(text, "").split("\n"));
}

export function printQuotedString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`;
}
