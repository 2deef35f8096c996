import * as standard from "../../quoting";

export const quoteName = (name: string): string =>
  `\`${name.replaceAll("`", "``")}\``;

export const quoteText = (text: string): string =>
  standard.quoteText(text.replaceAll("\\", "\\\\"));

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  0: "\0",
  Z: "\x1A",
};

/** In an expression, the server prints a literal with its character set before it. */
export function readText(sql: string): string | undefined {
  return /^(?:_\w+)?'((?:[^'\\]|''|\\[^])*)'$/
    .exec(sql)?.[1]
    ?.replace(/''|\\([^])/g, (_, letter?: string) =>
      letter === undefined ? "'" : (ESCAPES[letter] ?? letter),
    );
}
