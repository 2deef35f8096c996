import { fail, type Location } from "@schemawright/diagnostics";
import {
  HOLE,
  looksLikeSdl,
  withoutOperations,
  withoutProse,
} from "@schemawright/engine";
import {
  isExecutableDefinitionNode,
  parse,
  Source,
  type ASTNode,
  type ExecutableDefinitionNode,
  type GraphQLError,
  type SelectionSetNode,
} from "graphql";
import { locateInExcerpt, type Excerpt } from "./excerpt";

/** An operation or a fragment. */
export interface Definition {
  node: ExecutableDefinitionNode;
  /** The names of the fragments that it spreads itself. */
  spreads: readonly string[];
}

export interface ParsedDocument {
  excerpt: Excerpt;
  /** Undefined if it does not parse. */
  definitions?: readonly Definition[];
}

const excerpts = new WeakMap<Source, Excerpt>();

/** The place of a node of a parsed document, in the file that people edit. */
export function locateNode(node: ASTNode): Location {
  const { source, start, startToken } = node.loc!;
  return locateInExcerpt(excerpts.get(source)!, start, startToken.end - start);
}

/** Definitions of a schema are passed over, since one glob may match both kinds of file. */
export function definitionsOf(excerpt: Excerpt): Definition[] {
  const { text } = excerpt;
  const body = text.replaceAll(HOLE, " ");
  if (looksLikeSdl(body) && withoutOperations(text).text === text) return [];
  if (excerpt.spans && text.includes(HOLE)) checkHoles(excerpt);
  const source = new Source(body);
  excerpts.set(source, excerpt);
  try {
    return parse(source)
      .definitions.filter(isExecutableDefinitionNode)
      .map((node) => ({
        node,
        spreads: [...new Set(spreadsIn(node.selectionSet))],
      }));
  } catch (error) {
    if (withoutProse(body).trim() === "") return [];
    if (error instanceof RangeError)
      fail("limit-exceeded", "The document is nested too deeply.", {
        location: locateInExcerpt(excerpt, 0),
      });
    const { message, positions } = error as GraphQLError;
    fail("syntax-error", message.replace(/^Syntax Error: /, ""), {
      location: locateInExcerpt(excerpt, positions![0]!),
    });
  }
}

/** Between definitions a `${…}` brings fragments, and those are found by their names. */
function checkHoles(excerpt: Excerpt): void {
  const { places } = withoutOperations(excerpt.text);
  const index = places.findIndex((place) => place !== "between");
  if (index >= 0)
    fail(
      "invalid-document",
      "Only running the file would tell what this puts into the document.",
      {
        location: locateInExcerpt(
          excerpt,
          excerpt.text.split(HOLE, index + 1).join(HOLE).length,
          2,
        ),
        fix: 'Write it out, use a fragment or a variable, or exclude the file with "!".',
      },
    );
}

function spreadsIn({ selections }: SelectionSetNode): string[] {
  return selections.flatMap((selection) =>
    selection.kind === "FragmentSpread"
      ? selection.name.value
      : selection.selectionSet
        ? spreadsIn(selection.selectionSet)
        : [],
  );
}
