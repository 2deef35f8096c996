import { fail, limits, type Reporter } from "@schemawright/diagnostics";
import type { DocumentNode, GraphQLError, ParseOptions } from "graphql";
import { parse } from "graphql/language/parser.js";
import { Source } from "graphql/language/source.js";
import { locateInSource, setShownText } from "../locate";
import { mendOldSyntax } from "./mendOldSyntax";
import { scanBrackets } from "./scanBrackets";
import { TokenCount } from "./tokenCount";
import { tokensOf } from "./tokens";

/** SDL with the name that diagnostics give it. A graphql `Source` is one. */
export interface SdlSource {
  name: string;
  body: string;
}

// Prettier reads this syntax, so a formatter must too. Each graphql version ignores the options that it lacks.
const OPTIONS = {
  experimentalDirectivesOnDirectiveDefinitions: true,
  allowLegacyFragmentVariables: true,
  experimentalFragmentArguments: true,
} as ParseOptions;

/** Parses SDL, mending old syntax if it must. Text with only comments gives no definitions. */
export function parseSdl(
  input: SdlSource,
  report: Reporter,
  tokens = new TokenCount(),
): DocumentNode {
  return parseSource(checkedSource(input, tokens).source, report);
}

/** Parses what a printer made of checked input. Its indentation may have taken it past the limits. */
export function parsePrinted(body: string, report: Reporter): DocumentNode {
  return parseSource(new Source(body), report);
}

/** The text once it is known to be within the limits, and where it can be cut. */
export function checkedSource(
  { name, body }: SdlSource,
  tokens: TokenCount,
): {
  source: Source;
  cuts: number[];
} {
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
  const { cuts, mostTokens } = scanBrackets(source);
  tokens.addSdl(source, mostTokens);
  return { source, cuts };
}

export function parseSource(source: Source, report: Reporter): DocumentNode {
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
  const mendedSource = new Source(mended, source.name);
  setShownText(mendedSource, source.body);
  const lenient = tryParse(mendedSource);
  return "definitions" in lenient
    ? lenient
    : failOnSyntax(lenient, mendedSource);
}

export function tryParse(source: Source): DocumentNode | GraphQLError {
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
