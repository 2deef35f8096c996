import { withLineFeeds } from "@schemawright/diagnostics";
import { Scanner, Unformattable, type Comment } from "./scanner";
import { blockValue, quotedValue, trimmed } from "./strings";

/** The tokens of a text that carry meaning. */
class Meaning {
  readonly tokens: Scanner;
  #previous = "";
  #lists = 0;

  constructor(text: string) {
    this.tokens = new Scanner(withLineFeeds(text), false);
  }

  /** Empty at the end. A string is given by its value, after a quote. */
  next(): string {
    const { tokens } = this;
    const isFirst =
      this.#previous === "=" ||
      this.#previous === "on" ||
      this.#previous === "implements";
    if (isFirst && (tokens.kind === "|" || tokens.kind === "&"))
      tokens.advance();
    const { kind, text } = tokens;
    const isValue =
      this.#lists > 0 || this.#previous === ":" || this.#previous === "=";
    this.#previous = text;
    if (kind === "[") this.#lists++;
    else if (kind === "]") this.#lists--;
    tokens.advance();
    if (kind === "string") return `"${quotedValue(text)}`;
    return kind === "block"
      ? `"${isValue ? blockValue(text) : trimmed(blockValue(text))}`
      : text;
  }
}

/** A comment may move, or end up on one line with another. */
export function commentText(
  comments: readonly Pick<Comment, "text">[],
): string {
  return comments
    .flatMap(({ text }) => text.split("#").map((part) => part.trim()))
    .filter(Boolean)
    .sort()
    .join("\n");
}

/** What differs between two texts beyond their layout and the trimming of descriptions, or undefined when nothing does. */
export function compareTokens(
  before: string,
  after: string,
): string | undefined {
  try {
    const [a, b] = [new Meaning(before), new Meaning(after)];
    for (let token = "?"; token !== "";)
      if ((token = a.next()) !== b.next()) return "has different tokens";
    return commentText(a.tokens.comments) === commentText(b.tokens.comments)
      ? undefined
      : "has different comments";
  } catch (error) {
    if (error instanceof Unformattable) return "does not parse";
    throw error;
  }
}
