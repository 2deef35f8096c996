import { blockValue } from "@schemawright/schema";

export function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`;
}

/** What Prettier leaves of a block's text. */
export function trimmed(text: string): string {
  return text.includes("\n")
    ? text.replace(/(?<![ \t])[ \t]+(?=\n|(?![^]))/g, "")
    : text.trim();
}

/** A token with this value, in triple quotes if they can carry it. GraphQL strips blank outer lines and common indentation from them. */
export function asBlock(value: string): string {
  const text = value.replaceAll('"""', '\\"""');
  const token = `"""${isAllIndented(text) ? "" : "\n"}${text}\n"""`;
  return !value.includes("\r") && blockValue(token) === value
    ? token
    : quoted(value);
}

/** Such text keeps its indentation only on the line of the opening quotes. */
export function isAllIndented(text: string): boolean {
  return (text[0] === " " || text[0] === "\t") && !/\n[^ \t\n]/.test(text);
}
