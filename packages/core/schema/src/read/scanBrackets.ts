import { fail, limits } from "@schemawright/diagnostics";
import type { Source } from "graphql";
import { locateOffset } from "../locate";

export const COMMENT_OR_STRING =
  /#[^\n\r]*[\n\r]?|"""[^]*?(?:(?<!\\)"""|$)|""|"[^\n\r]*?(?:(?<!\\)(?:\\\\)*"|[\n\r]|$)/
    .source;

/** Matches a bracket, or skips a comment or a string, which may hold brackets. */
const BRACKET = new RegExp(`${COMMENT_OR_STRING}|[[\\]{}()]`, "g");

/** After a closing brace: a blank line, and then a definition with no comment above it. */
const CLEAN_BREAK = /(?:\r?\n){2,}(?=["A-Za-z])/y;

/**
 * Refuses nesting past the limit, before graphql's recursive parser meets it. Gives the offsets at which
 * the text can be cut into documents of their own.
 */
export function scanBrackets(source: Source): number[] {
  const { body } = source;
  const cuts: number[] = [];
  let depth = 0;
  for (BRACKET.lastIndex = 0; ;) {
    if (!BRACKET.test(body)) return cuts;
    // A comment or an unclosed string is matched with its line end, so only a bracket ends in one.
    const last = body[BRACKET.lastIndex - 1]!;
    if (!"[{()}]".includes(last)) continue;
    if ("[{(".includes(last)) {
      if (++depth <= limits.nesting) continue;
      fail(
        "limit-exceeded",
        `Brackets are nested deeper than the nesting limit of ${limits.nesting} levels.`,
        { location: locateOffset(source, BRACKET.lastIndex - 1) },
      );
    }
    depth = Math.max(0, depth - 1);
    CLEAN_BREAK.lastIndex = BRACKET.lastIndex;
    if (depth === 0 && last === "}" && CLEAN_BREAK.test(body))
      cuts.push(CLEAN_BREAK.lastIndex);
  }
}
