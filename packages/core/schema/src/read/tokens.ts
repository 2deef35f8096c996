import type { Source, Token } from "graphql";
import { Lexer } from "graphql/language/lexer.js";

/** The tokens of a source without its comments, from the start to the end or to the first bad character. */
export function tokensOf(source: Source): Token[] {
  const lexer = new Lexer(source);
  const tokens = [lexer.token];
  try {
    while (lexer.token.kind !== "<EOF>") tokens.push(lexer.advance());
  } catch {
    // The parser meets the same character and reports it.
  }
  return tokens;
}
