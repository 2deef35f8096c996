import { fail, limits, type Reporter } from "@schemawright/diagnostics";
import type { DocumentNode, GraphQLError, ParseOptions } from "graphql";
import { parse } from "graphql/language/parser.js";
import { Source } from "graphql/language/source.js";
import { locateInSource, setShownText } from "../locate";
import { mendOldSyntax } from "./mendOldSyntax";
import { tokensOf } from "./tokens";

/** SDL with the name that diagnostics give it. A graphql `Source` is one. */
export interface SdlSource {
  name: string;
  body: string;
}

// Prettier reads this syntax, so a formatter must too. Older graphql versions ignore the option.
const OPTIONS = {
  experimentalDirectivesOnDirectiveDefinitions: true,
} as ParseOptions;

/** Parses SDL, mending old syntax if it must. Text with only comments gives no definitions. */
export function parseSdl(
  { name, body }: SdlSource,
  report: Reporter,
): DocumentNode {
  if (body.length > limits.inputSize) {
    fail(
      "limit-exceeded",
      `The text is over the input size limit of ${limits.inputSize} characters.`,
      {
        location: { file: name },
      },
    );
  }
  const source = new Source(body.replace(/^\uFEFF/, ""), name);
  checkNesting(source);
  const strict = tryParse(source);
  if ("definitions" in strict) return strict;

  const tokens = tokensOf(source);
  if (tokens.length === 2 && tokens[1]!.kind === "<EOF>") {
    const [startToken, endToken] = tokens;
    return {
      kind: "Document",
      definitions: [],
      loc: { startToken, endToken, source },
    } as unknown as DocumentNode;
  }
  const mended = mendOldSyntax(source, tokens, report);
  if (mended === undefined) return failOnSyntax(strict, source);
  const mendedSource = new Source(mended, name);
  setShownText(mendedSource, source.body);
  const lenient = tryParse(mendedSource);
  return "definitions" in lenient
    ? lenient
    : failOnSyntax(lenient, mendedSource);
}

function tryParse(source: Source): DocumentNode | GraphQLError {
  try {
    return parse(source, OPTIONS);
  } catch (error) {
    if ((error as Error).name !== "GraphQLError") throw error;
    return error as GraphQLError;
  }
}

function failOnSyntax(error: GraphQLError, source: Source): never {
  const { line = 1, column = 1 } = error.locations?.[0] ?? {};
  fail("syntax-error", error.message.replace(/^Syntax Error: /, ""), {
    location: locateInSource(source, line, column),
  });
}

/** Matches a bracket, or skips a comment or a string, which may hold brackets. */
const BRACKET =
  /#.*|"""[^]*?(?<!\\)"""|""|"[^\n\r]*?(?<!\\)(?:\\\\)*"|[[\]{}]/g;

/** graphql's parser recurses, so depth is measured before it runs. */
function checkNesting(source: Source): void {
  const { body } = source;
  let depth = 0;
  for (BRACKET.lastIndex = 0; BRACKET.test(body);) {
    const character = body[BRACKET.lastIndex - 1];
    if (character === "]" || character === "}") depth = Math.max(0, depth - 1);
    else if (
      (character === "[" || character === "{") &&
      ++depth > limits.nesting
    ) {
      const lines = body.slice(0, BRACKET.lastIndex).split(/\r\n|[\r\n]/);
      fail(
        "limit-exceeded",
        `Brackets are nested deeper than the nesting limit of ${limits.nesting} levels.`,
        {
          location: locateInSource(source, lines.length, lines.at(-1)!.length),
        },
      );
    }
  }
}
