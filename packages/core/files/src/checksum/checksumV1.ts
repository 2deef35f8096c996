// Headers and merge manifests of version 1 hold these sums, so the algorithm must not change.

const IGNORED = new Uint8Array(128);
for (const character of " \t\r\n,;()|") IGNORED[character.charCodeAt(0)] = 1;

const [NEWLINE, RETURN, DOUBLE_QUOTE, SINGLE_QUOTE, BACKSLASH] = [
  10, 13, 34, 39, 92,
];

/**
 * FNV-1a of code without its white space, quotes, parentheses, commas, semicolons and `|`. Equal sums
 * do not prove equal meaning: `0` and `"0"` have the same one.
 */
export function checksumV1(text: string): string {
  let hash = 0x811c9dc5;
  let quote = 0;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (quote === 0) {
      if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote = code;
      if (quote !== 0 || (code < 128 && IGNORED[code] === 1)) continue;
    } else if (code === quote || code === NEWLINE || code === RETURN) {
      // A line end closes it too, since an apostrophe in a comment opens no string.
      quote = 0;
      continue;
    } else if (code === BACKSLASH) {
      code = text.charCodeAt(++index);
      if (code === NEWLINE || code === RETURN) quote = code = 0;
      if (code !== DOUBLE_QUOTE && code !== SINGLE_QUOTE) code += 0x10000;
    }
    hash = Math.imul(hash ^ code, 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}
