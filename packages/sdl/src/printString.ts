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

export function printBlockString(text: string): Doc {
  const lines = text === "" ? [] : text.replaceAll('"""', '\\"""').split("\n");
  return builders.join(builders.hardline, ['"""', ...lines, '"""']);
}

export function printQuotedString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`;
}
