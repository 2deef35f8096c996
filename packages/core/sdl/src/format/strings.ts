import { Unformattable } from "./scanner";

const ESCAPE =
  /\\(?:u\{([\da-fA-F]{1,8})\}|u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|u([\da-fA-F]{4})|([^]))/g;
const ESCAPED: Record<string, string> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** Of a token in single quotes. */
export function quotedValue(token: string): string {
  return token
    .slice(1, -1)
    .replace(
      ESCAPE,
      (
        _,
        wide?: string,
        high?: string,
        low?: string,
        fixed?: string,
        letter?: string,
      ) => {
        if (high)
          return String.fromCharCode(
            Number.parseInt(high, 16),
            Number.parseInt(low!, 16),
          );
        if (letter && ESCAPED[letter]) return ESCAPED[letter];
        const point = Number.parseInt(wide ?? fixed ?? "", 16);
        if (!(point <= 0x10ffff) || (point >= 0xd800 && point <= 0xdfff))
          throw new Unformattable();
        return String.fromCodePoint(point);
      },
    );
}

export function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`;
}

const ONE_LINE = /^"""[ \t]*\n[ \t]*([^ \t\n][^\n]*)\n[ \t]*"""$/;

/** The value of a token in triple quotes, except that its own triple quotes stay escaped. */
export function blockText(token: string): string {
  const line = ONE_LINE.exec(token)?.[1];
  if (line !== undefined) return line;
  const lines = token.slice(3, -3).split("\n");
  let [first, last, common] = [-1, -1, Infinity];
  lines.forEach((each, index) => {
    const indent = each.search(/[^ \t]/);
    if (indent < 0) return;
    if (first < 0) first = index;
    if (index > 0) common = Math.min(common, indent);
    last = index;
  });
  return lines
    .map((each, index) => (index === 0 ? each : each.slice(common)))
    .slice(Math.max(first, 0), last + 1)
    .join("\n");
}

export function blockValue(token: string): string {
  const text = blockText(token);
  return text.includes("\\") ? text.replaceAll('\\"""', '"""') : text;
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
