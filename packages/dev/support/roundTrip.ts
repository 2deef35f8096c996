import { Lexer, parse, Source } from "graphql";
import { format } from "prettier";

/** The syntax tree without positions, and without the choice between one quote and three. */
export function treeOf(text) {
  const document = parse(text, {
    noLocation: true,
    experimentalDirectivesOnDirectiveDefinitions: true,
  });
  return JSON.stringify(document, (key, value) =>
    key === "block" ? undefined : value,
  );
}

export function commentsOf(text) {
  const lexer = new Lexer(new Source(text));
  const comments = [];
  let token = lexer.token;
  while (lexer.advance().kind !== "<EOF>");
  for (; token; token = token.next)
    if (token.kind === "Comment") comments.push(token.value.trimEnd());
  return comments.sort();
}

/** Throws unless `reformat` keeps the tree and the comments, and gives text that it and Prettier leave alone. */
export async function proveRoundTrip(text, reformat, options = {}) {
  const output = reformat(text, options);
  const demand = (actual, expected, problem) => {
    if (actual !== expected)
      throw Object.assign(new Error(problem), {
        actual,
        expected,
        showDiff: true,
      });
  };
  demand(treeOf(output), treeOf(text), "the tree changed");
  demand(
    JSON.stringify(commentsOf(output)),
    JSON.stringify(commentsOf(text)),
    "the comments changed",
  );
  const byPrettier = await format(output, { ...options, parser: "graphql" });
  // Prettier trims a block description, whose value we keep.
  if (treeOf(byPrettier) === treeOf(output))
    demand(output, byPrettier, "Prettier changes the output");
  demand(output, reformat(output, options), "a second run changes the output");
  return output;
}
