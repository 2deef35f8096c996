import type { Comments, Trivia } from "@schemawright/schema";
import { builders } from "prettier/doc";

export type Doc = builders.Doc;

const { breakParent, hardline, lineSuffix } = builders;

/** Comment lines as Prettier keeps them: trimmed, and with no two blank lines in a row. */
export function tidyLines(lines: readonly string[] = []): string[] {
  return lines
    .map((line) => line.trimEnd())
    .filter((line, index) => line !== "" || lines[index - 1] !== "");
}

export function withComments(doc: Doc, comments: Comments | undefined): Doc {
  if (!comments) return doc;
  const before = tidyLines(comments.before).filter(
    (line, index) => line !== "" || index > 0,
  );
  const after = tidyLines(comments.after).filter(
    (line, index, { length }) => line !== "" || index < length - 1,
  );
  return [
    before.map((line) => [line, hardline]),
    doc,
    comments.inline === undefined
      ? ""
      : [lineSuffix(` ${comments.inline.trimEnd()}`), breakParent],
    after.length === 0 ? "" : after.map((line) => [hardline, line]),
  ];
}

export interface Item {
  doc: Doc;
  trivia: Trivia | undefined;
}

/** Prettier removes a blank line that follows an end-of-line comment. */
export function isBlankBetween(
  first: Trivia | undefined,
  second: Trivia | undefined,
  isBlankByDefault: boolean,
): boolean {
  return (
    (second?.blankLineBefore ?? isBlankByDefault) &&
    first?.comments?.inline === undefined
  );
}

/** Prints items with their comments, a separator between them, and the blank lines that they ask for. */
export function sequence(items: readonly Item[], separator: Doc): Doc[] {
  return items.map(({ doc, trivia }, index) => {
    const next = items[index + 1];
    const printed = withComments(doc, trivia?.comments);
    if (!next) return printed;
    return [
      printed,
      isBlankBetween(trivia, next.trivia, false) ? hardline : "",
      separator,
    ];
  });
}
