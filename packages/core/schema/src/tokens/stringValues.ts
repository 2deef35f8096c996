import { Unreadable } from "./scanner";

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
          throw new Unreadable();
        return String.fromCodePoint(point);
      },
    );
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
