// Which tokens a formatter may add, drop or respell without changing what the code means.
// A doubtful case counts as meaning: that protects a file which could have been replaced.

import { isMark, isWord, type Token } from "./scanCode";

type Tokens = readonly Token[];

const setOf = (words: string): Set<string> => new Set(words.split(" "));
const isOneOf = (token: Token | undefined, texts: Set<string>): boolean =>
  token !== undefined && token.kind !== "string" && texts.has(token.text);

const CLOSERS = setOf(") ] } >");
const BEFORE_HOLE = setOf(", [");
const BEFORE_TYPE = setOf(": = ( < , [ => ? as extends satisfies in is");
const BEFORE_WRAPPED = setOf("return throw yield => ?");
const AFTER_WRAPPED = new Set([...setOf("; , ) ] }"), ""]);
const INFIX_WORDS = setOf("in instanceof as satisfies");
const CONTINUES_VALUE = setOf("( [ + - * <");
const BEFORE_MEMBER = setOf("{ , ;");
const ENDS_TYPE = setOf("> void");
const AFTER_KEY = setOf(": = (");
const BEFORE_BLOCK = setOf(") => ; { } > else do");
const JUMPS = setOf("return break continue throw yield");
const MODIFIERS = setOf(
  "abstract async const declare get interface let override private protected public readonly set static type var",
);

/** Every word that a rule here looks for. */
export const RULED_WORDS: readonly string[] = [
  BEFORE_TYPE,
  BEFORE_WRAPPED,
  INFIX_WORDS,
  BEFORE_BLOCK,
  JUMPS,
  MODIFIERS,
]
  .flatMap((words) => [...words])
  .filter((word) => /^\w/.test(word));

export function isTrailingComma(tokens: Tokens, index: number): boolean {
  return (
    isOneOf(tokens[index + 1], CLOSERS) &&
    !isOneOf(tokens[index - 1], BEFORE_HOLE)
  );
}

/** For `|` and `&`, which a type that is broken over lines may start with. */
export function isLeadingOperator(tokens: Tokens, index: number): boolean {
  return (
    isOneOf(tokens[index - 1], BEFORE_TYPE) && !isMark(tokens[index - 2], ".")
  );
}

/** Parentheses around an arrow's one parameter, or around a whole result, where they come and go with line breaks. */
export function isOptionalParenthesis(tokens: Tokens, index: number): boolean {
  const { partner } = tokens[index]!;
  if (partner < 0) return false;
  const [before, first] = [tokens[index - 1], tokens[index + 1]!];
  const after = tokens[partner + 1]!;
  if (isMark(after, "=>"))
    return (
      first.kind === "word" &&
      (partner === index + 2 ||
        (partner === index + 3 && isMark(tokens[index + 2], ",")))
    );
  if (!isOneOf(before, BEFORE_WRAPPED) || isMark(tokens[index - 2], "."))
    return false;
  const isWhole = isMark(before, "?")
    ? isMark(after, ":") && !isMark(first, ")")
    : isOneOf(after, AFTER_WRAPPED) ||
      (after.startsLine &&
        after.kind === "word" &&
        !isOneOf(after, INFIX_WORDS));
  if (!isWhole || (isMark(before, "=>") && isMark(first, "{"))) return false;
  for (let at = index + 1; at < partner; at++) {
    if (isMark(tokens[at], ",")) return false;
    at = Math.max(at, tokens[at]!.partner);
  }
  return true;
}

/** Whether the code would read differently with a line break in place of this semicolon. */
export function isNeededSemicolon(tokens: Tokens, index: number): boolean {
  const [before, after] = [tokens[index - 1], tokens[index + 1]!];
  if (!before) return false;
  // The empty body of `if (a);`.
  if (isWord(before, "else") || (isMark(before, ")") && !before.endsValue))
    return true;
  if (isMark(after, "{") && !after.startsLine) return true;
  if (!before.endsValue) return false;
  if (isMark(before, "}")) {
    const opener = tokens[before.partner - 1];
    if (!opener || opener.endsValue || isOneOf(opener, BEFORE_BLOCK))
      return false;
  }
  const isIndexSignature = isMark(after, "[") && isMark(tokens[index + 3], ":");
  return (
    after.kind === "literal" ||
    (isOneOf(after, CONTINUES_VALUE) && !isIndexSignature)
  );
}

/** Whether a line break parts `[]` from the type before it, which is then no array. */
export function isDetachedBracket(tokens: Tokens, index: number): boolean {
  const { startsLine, partner } = tokens[index]!;
  return (
    startsLine && partner === index + 1 && tokens[index - 1]?.endsValue === true
  );
}

/** Whether a keyword stands alone, as in `return;`, and so does not apply to what follows it. */
export function isCutOff(tokens: Tokens, index: number): boolean {
  const { text } = tokens[index]!;
  const hasSemicolon = isMark(tokens[index + 1], ";");
  const after = tokens[index + (hasSemicolon ? 2 : 1)]!;
  if (!(hasSemicolon || after.startsLine) || isMark(tokens[index - 1], "."))
    return false;
  return JUMPS.has(text)
    ? !isOneOf(after, AFTER_WRAPPED)
    : after.kind === "word" &&
        MODIFIERS.has(text) &&
        mayStartMember(tokens, index);
}

function mayStartMember(tokens: Tokens, index: number): boolean {
  const before = tokens[index - 1];
  return (
    !before ||
    before.endsValue ||
    isOneOf(before, BEFORE_MEMBER) ||
    (tokens[index]!.startsLine && isOneOf(before, ENDS_TYPE))
  );
}

/** Whether a string names a member, and would do the same without its quotes. */
export function isQuotedKey(tokens: Tokens, index: number): boolean {
  let after = tokens[index + 1];
  if (isMark(after, "?") || isMark(after, "!")) {
    after = tokens[index + 2];
    if (!isMark(after, ":")) return false;
  }
  return (
    isOneOf(after, AFTER_KEY) &&
    mayStartMember(tokens, index) &&
    /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(tokens[index]!.text)
  );
}

const TIDY_LINE = /^\/[!-~]*(?: [!-~]+)*\n$/;

/** Comments, however they are indented and wrapped. */
export function wordsOf(comments: string): string {
  if (TIDY_LINE.test(comments)) return comments.slice(0, -1);
  return comments
    .replace(/^[ \t]*\*(?!\/)/gm, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
