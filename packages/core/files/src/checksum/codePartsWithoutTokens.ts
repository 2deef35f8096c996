// This stands in for `codeParts` on the plain code that we print. It gives the bytes that those parts are joined to, and makes
// no token on the way. It gives up wherever a layout rule might apply that it does not follow. A test holds the two together.

import { RULED_WORDS, wordsOf } from "./layoutRules";
import { HEAD_WORDS, OPERATOR_WORDS } from "./scanCode";

const NAME = /[\w$]+(?: [\w$]+)*/.source;
const IMPORT = new RegExp(
  `(?:import (type )?\\{[ \\n]*(${NAME}(?:,[ \\n]+${NAME})*),?[ \\n]*\\}|export \\*)` +
    / from (?:"([^"\\\r\n]*)"|'([^'\\\r\n]*)');?\n+(?=[a-z@]|\/\*|$)/.source,
  "y",
);

// A token's kind is its one character, or one of these. Literal numbers, since the loop below runs for every byte.
const NONE = 0;
const WORD = 1;
const KEYWORD = 2;
const OPERATOR_WORD = 3;
const UNKNOWN_WORD = 4;
const STRING = 5;
const ARROW = 6;

function flags(marks: string, ...kinds: number[]): Uint8Array {
  const table = new Uint8Array(256);
  for (const code of [...Buffer.from(marks), ...kinds]) table[code] = 1;
  return table;
}

const IS_IN_WORD = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);
const STARTS_TYPE = flags(":=(<,[?", ARROW);
const ENDS_VALUE = flags(")]}", WORD, KEYWORD, STRING);
const IS_CLOSER = flags(")]}>");

/** For a kind of token, the characters that the next must not start with. */
const DOUBTS: (Uint8Array | undefined)[] = Array.from({ length: 256 });
DOUBTS[KEYWORD] = flags(";(|&");
DOUBTS[OPERATOR_WORD] = flags(";(|&!");
DOUBTS[STRING] = flags(":=(?!");
DOUBTS[ARROW] = flags("(");
for (const [mark, next] of Object.entries({
  ";": "([{-<",
  "?": ".?",
  "=": "=",
  "!": "!=",
  "-": "-",
  "|": "|",
  "&": "&",
  ",": ",",
  "[": ",",
}))
  DOUBTS[mark.charCodeAt(0)] = flags(next);

const mixed = (hash: number, code: number): number =>
  (Math.imul(hash, 131) + code) & 0x3fffffff;
const hashOf = (word: string): number => Buffer.from(word).reduce(mixed, 0);

/** By a hash of the word. Taking another word for one of these only means giving up sooner, which a large file should not. */
const WORD_KINDS = new Map<number, number>();
/** By the end of that hash, since most words are in neither. */
const MAY_HAVE_KIND = new Uint8Array(2 ** 16);
for (const [kind, words] of [
  [KEYWORD, [...RULED_WORDS, ...HEAD_WORDS]],
  [OPERATOR_WORD, [...OPERATOR_WORDS]],
  [UNKNOWN_WORD, ["import", "with"]],
] as const)
  for (const word of words) {
    WORD_KINDS.set(hashOf(word), kind);
    MAY_HAVE_KIND[hashOf(word) & 0xffff] = 1;
  }
const CONST = hashOf("const");

/** Whether `(x) =>` starts here. */
function isLoneParameter(source: Buffer, at: number): boolean {
  let end = at + 1;
  while (IS_IN_WORD[source[end]!]) end++;
  return (
    end > at + 1 &&
    source[end] === 41 &&
    source.toString("latin1", end, end + 4) === ") =>"
  );
}

// Most bytes are in comments and strings. V8 compiles these small loops much sooner than the one that calls them.

/** Gives the size of a comment on one line with single spaces, or else 0. */
function copyTidyComment(
  source: Buffer,
  from: number,
  target: Buffer,
  to: number,
): number {
  for (let size = 0, before = 0; ;) {
    const code = (target[to + size] = source[from + size]!);
    if (++size > 3 && code === 47 && before === 42) return size;
    if (code < 32 || code > 126 || (code === 32 && before === 32)) return 0;
    before = code;
  }
}

/** Gives the number of bytes before a quote, a backslash or a line end. */
function copyPlainText(
  source: Buffer,
  from: number,
  target: Buffer,
  to: number,
  quote: number,
): number {
  for (let size = 0; ; size++) {
    const code = source[from + size]!;
    if (code === quote || code === 92 || code < 14) return size;
    target[to + size] = code;
  }
}

/** Writes each part and a NUL after it, and gives their length, or -1. `source` has NULs after `length`. */
function copyParts(source: Buffer, length: number, target: Buffer): number {
  const open: number[] = [];
  let at = 0;
  let end = 0;
  let last = NONE;
  let startsLine = true;
  let hasComment = false;
  let mayBeArrow = true;
  while (at < length) {
    let code = source[at]!;
    if (code === 32 || code === 10) {
      startsLine ||= code === 10;
      at++;
      continue;
    }
    if (code === 47) {
      if (source[at + 1] !== 42 || hasComment) return -1;
      const size = copyTidyComment(source, at, target, end);
      if (size > 0) {
        at += size;
        end += size;
      } else {
        const close = source.indexOf("*/", at + 2) + 2;
        const comment = source.toString("utf8", at, close);
        if (close < 2 || close > length || comment.includes("\0")) return -1;
        end += target.write(wordsOf(`${comment}\n`), end);
        at = close;
      }
      target[end++] = 0;
      hasComment = true;
      continue;
    }

    if (DOUBTS[last]?.[code]) return -1;
    if (startsLine && (last === KEYWORD || last === OPERATOR_WORD)) return -1;
    if (last === 44 && IS_CLOSER[code]) {
      if (hasComment) return -1;
      end -= 2;
    }
    let kind = code;
    if (IS_IN_WORD[code]) {
      const isNumber = code >= 48 && code <= 57;
      let hash = 0;
      do {
        hash = mixed(hash, code);
        target[end++] = code;
        code = source[++at]!;
        if (isNumber && (code === 36 || code === 45)) return -1;
      } while (IS_IN_WORD[code] || (isNumber && code === 46));
      kind = (MAY_HAVE_KIND[hash & 0xffff] && WORD_KINDS.get(hash)) || WORD;
      if (kind === UNKNOWN_WORD) return -1;
      if (kind === OPERATOR_WORD && last === 46) kind = KEYWORD;
      // As in `as const;`, where it can be no modifier.
      if (hash === CONST && last === OPERATOR_WORD) kind = WORD;
      target[end++] = 0;
    } else if (code === 34 || code === 39) {
      const quote = code;
      kind = STRING;
      target[end++] = 34;
      for (;;) {
        const size = copyPlainText(source, ++at, target, end, quote);
        end += size;
        code = source[(at += size)]!;
        if (code === quote) break;
        if (code !== 92 || (code = source[++at]!) < 14) return -1;
        if (code !== 34 && code !== 39 && code !== 96) target[end++] = 92;
        target[end++] = code;
      }
      at++;
      target[end++] = 0;
    } else {
      let isLayout = false;
      let endsValue = false;
      switch (code) {
        case 40: // (
          // After `?`, only the empty pair of an optional method is sure to count.
          if (last === 63 && source[at + 1] !== 41) return -1;
          isLayout = isLoneParameter(source, at);
          open.push(isLayout ? NONE : code);
          break;
        case 91: // [
          if (startsLine && !STARTS_TYPE[last]) return -1;
          open.push(code);
          break;
        case 123: // {
          open.push(code);
          break;
        case 41: // )
        case 93: // ]
        case 125: // }
          if (code === 41 && open.at(-1)! > 40) return -1;
          isLayout = open.pop() === NONE;
          mayBeArrow = isLayout || last === 40;
          endsValue = true;
          break;
        case 59: // ;
          if (open.at(-1) === 40) return -1;
          isLayout = true;
          break;
        case 124: // |
        case 38: // &
          isLayout = STARTS_TYPE[last] === 1;
          break;
        case 33: // !
          endsValue = !startsLine && ENDS_VALUE[last] === 1;
          break;
        case 61: // =
          if (source[at + 1] !== 62) break;
          if (IS_CLOSER[last] && !mayBeArrow) return -1;
          kind = ARROW;
          target[end++] = code;
          code = source[++at]!;
          break;
        case 46: // .
          if (!IS_IN_WORD[source[at + 1]!]) return -1;
          break;
        case 44: // ,
        case 45: // -
        case 58: // :
        case 60: // <
        case 62: // >
        case 63: // ?
        case 64: // @
          break;
        default:
          return -1;
      }
      at++;
      if (!isLayout) {
        target[end++] = code;
        if (endsValue) target[end++] = 46;
        target[end++] = 0;
      }
    }
    last = kind;
    startsLine = hasComment = false;
  }
  if (open.length > 0 || last === KEYWORD || last === OPERATOR_WORD) return -1;
  // The empty token at the end.
  target[end] = 0;
  return end + 1;
}

/** The bindings of the imports that a text starts with, and where they end. */
function readImports(text: string): { imports: string; end: number } {
  const bindings: string[] = [];
  let end = (IMPORT.lastIndex = 0);
  for (let match; (match = IMPORT.exec(text)); end = IMPORT.lastIndex) {
    const names = match[2];
    const start = match[1] ? "named type " : "named ";
    const from = ` from ${match[3] ?? match[4]}\0`;
    if (names === undefined) bindings.push(`export *${from}`);
    else if (!names.includes(",")) bindings.push(start + names + from);
    else
      for (const name of names.split(","))
        bindings.push(start + name.trim() + from);
  }
  return { imports: bindings.sort().join(""), end };
}

/** V8 throws compiled code away at a branch that it has not seen run, so the loop first runs on text that takes them all. */
const SAMPLE = `/** a */ @a((b) => c.d, () => [1.5, -1], { e: "\\"\\n", })
/**
 * a
 */
f<g>[] = [h as const] | i; j!: k?:
[l] & m;`.repeat(3);

const SPARE_SIZE = 2 ** 16;
let spare: [Buffer, Buffer] | undefined;

const pair = (size: number): [Buffer, Buffer] => [
  Buffer.allocUnsafe(size),
  Buffer.allocUnsafe(size),
];

/** The result is good until the next call. */
export function codePartsWithoutTokens(text: string): Uint8Array | undefined {
  if (!spare) {
    spare = pair(SPARE_SIZE);
    codePartsWithoutTokens(SAMPLE);
  }
  const { imports, end: start } = readImports(text);
  const code = text.slice(start);
  // A character is three bytes at most, and so is the part for a mark.
  const room = 3 * (code.length + imports.length) + 8;
  const [source, target] = room > SPARE_SIZE ? pair(room) : spare;
  const length = source.write(code);
  source.writeUInt32LE(0, length);
  const end = copyParts(source, length, target);
  return end < 0
    ? undefined
    : target.subarray(0, end + target.write(imports, end) - 1);
}
