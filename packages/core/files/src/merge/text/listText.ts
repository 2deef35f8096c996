// Takes a list of items apart so that each keeps the comments around it, and puts it together again.

export interface Span {
  start: number;
  end: number;
}

/** A `prefix` is a doc comment or decorators, which the rest of a declaration follows. */
export type ListKind = "commas" | "lines" | "prefix";

/** An item, with what stands around it. */
export interface Piece {
  /** The white space before it. Undefined asks for a new line. */
  space?: string;
  /** The comments above it, up to its first character. */
  lead: string;
  text: string;
  /** The comments at the end of its last line. */
  trail: string;
}

export interface ListText<T extends Piece = Piece> {
  kind: ListKind;
  /** The comments at the start that belong to no item. */
  head: string;
  pieces: T[];
  tail: string;
}

export const COMMENTS: RegExp = /\/\/.*|\/\*[^]*?\*\/|^#!.*/g;

/** With an `x` for each character of a comment, so that its line breaks do not count. */
function masked(gap: string): string {
  return gap.replace(COMMENTS, (comment) => "x".repeat(comment.length));
}

/** The length of the comments that end the line which `gap` starts in. */
function trailLength(gap: string): number {
  return /^[ \t]*x[x \t]*(?=\n)/.exec(masked(gap))?.[0].length ?? 0;
}

/** The length of the comments that a blank line parts from what follows them. */
export function detachedLength(gap: string): number {
  return /^[^]*x(?=[ \t]*\n\s*\n)/.exec(masked(gap))?.[0].length ?? 0;
}

/** Where the comments end that stand on the same line after `position`. */
export function endOfTrail(text: string, position: number): number {
  const comments = /(?:[ \t]*(?:\/\/.*|\/\*[^]*?\*\/))*/y;
  comments.lastIndex = position;
  return position + comments.exec(text)![0].length;
}

/** `range` holds the items, and otherwise only comments, white space and separators. Lines end with `\n`. */
export function splitList<T extends Span>(
  text: string,
  range: Span,
  kind: ListKind,
  items: readonly T[],
): ListText<T & Piece> {
  const gapBefore = (index: number): string => {
    const gap = text.slice(
      items[index - 1]?.end ?? range.start,
      items[index]?.start ?? range.end,
    );
    const comma = kind === "commas" ? masked(gap).indexOf(",") : -1;
    return comma < 0 ? gap : gap.slice(0, comma) + gap.slice(comma + 1);
  };
  let gap = gapBefore(0);
  if (items.length === 0)
    return { kind, head: gap.trimEnd(), pieces: [], tail: "" };
  const sharesLine = range.start > 0 && kind !== "prefix";
  const head = gap.slice(
    0,
    Math.max(sharesLine ? trailLength(gap) : 0, detachedLength(gap)),
  );
  gap = gap.slice(head.length);
  const pieces = items.map((item, index) => {
    const lead = gap.trimStart();
    const space = gap.slice(0, gap.length - lead.length);
    const next = gapBefore(index + 1);
    const trail = next.includes("/") ? next.slice(0, trailLength(next)) : "";
    gap = next.slice(trail.length);
    const own = text.slice(item.start, item.end);
    return { ...item, space, lead, text: own, trail };
  });
  return { kind, head, pieces, tail: gap };
}

/** The comments of a piece that is removed, on lines of their own. */
export function commentsOf({ lead, trail }: Piece): string {
  return [lead.trim(), trail.trim()]
    .map((comment) => comment && `${comment}\n`)
    .join("");
}

/** What would continue the line before it, in code that has no semicolons. */
const CONTINUATION = /^(?:[[(*`]|in\b|instanceof\b)/;

/** The layout is valid, and only a formatter makes it tidy. */
export function joinList({ kind, head, pieces, tail }: ListText): string {
  let text = head;
  let endsInComment = head !== "";
  const add = (rest: string): void =>
    void (text +=
      endsInComment && !/^[ \t]*\n/.test(rest) ? `\n${rest}` : rest);
  pieces.forEach(({ space = "\n", lead, text: own, trail }, index) => {
    const next = pieces[index + 1];
    const needsSemicolon =
      kind === "lines" &&
      CONTINUATION.test(next?.text ?? "") &&
      !/;$/.test(own);
    const separator =
      next && kind === "commas" ? "," : needsSemicolon ? ";" : "";
    add(space + lead + own + separator + trail);
    endsInComment = trail !== "";
  });
  endsInComment ||= kind === "prefix" && pieces.length > 0 && !/^\s/.test(tail);
  add(tail);
  return text;
}
