import { fail, limits } from "@schemawright/diagnostics";
import type { Source } from "graphql";
import { locateOffset } from "../locate";

/** The plain start of a block string is taken in one step, which is much faster than the loop after it. */
export const COMMENT_OR_STRING =
  /#[^\n\r]*[\n\r]?|"""[^"]*[^]*?(?:(?<!\\)"""|$)|""|"[^\n\r]*?(?:(?<!\\)(?:\\\\)*"|[\n\r]|$)/
    .source;

/** Matches a bracket, or skips a comment or a string, which may hold brackets. */
const BRACKET = new RegExp(`${COMMENT_OR_STRING}|[[\\]{}()]`, "g");

/** After a closing brace: a blank line, and then a definition with no comment above it. */
const CLEAN_BREAK = /(?:\r?\n){2,}(?=["A-Za-z])/y;

export interface Outline {
  /** The offsets at which the text can be cut into documents of their own. */
  cuts: number[];
  /** It has no more tokens than this. */
  mostTokens: number;
}

/** Refuses nesting past the limit, before graphql's recursive parser meets it. */
export function scanBrackets(source: Source): Outline {
  const { body } = source;
  const cuts: number[] = [];
  let mostTokens = body.length;
  let depth = 0;
  for (
    let start = (BRACKET.lastIndex = 0);
    BRACKET.test(body);
    start = BRACKET.lastIndex
  ) {
    const end = BRACKET.lastIndex;
    // A comment or an unclosed string is matched with its line end, so only a bracket ends in one.
    const last = body[end - 1]!;
    if (last === '"') {
      const text = body.slice(body.indexOf('"', start), end);
      mostTokens -= text.length - 1 - lineBreaks(text);
    } else if (last === "{" || last === "(" || last === "[") {
      if (++depth <= limits.nesting) continue;
      fail(
        "limit-exceeded",
        `Brackets are nested deeper than the nesting limit of ${limits.nesting} levels.`,
        { location: locateOffset(source, end - 1) },
      );
    } else if (last === "}" || last === ")" || last === "]") {
      depth = Math.max(0, depth - 1);
      CLEAN_BREAK.lastIndex = end;
      if (depth === 0 && last === "}" && CLEAN_BREAK.test(body))
        cuts.push(CLEAN_BREAK.lastIndex);
    }
  }
  return { cuts, mostTokens };
}

/** Each line of a block string is laid out on its own, and so counts as a token. */
export function lineBreaks(text: string): number {
  const mark = text.includes("\n") ? "\n" : "\r";
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
    count++;
  return count;
}
