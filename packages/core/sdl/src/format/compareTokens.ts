// It does not use the formatter's scanner, so that a fault in that cannot hide itself.

import { withLineFeeds } from "@schemawright/diagnostics";
import { blockValue, quotedValue, Unreadable } from "@schemawright/schema";
import { trimmed } from "./strings";

/** A name takes along a mark that touches it, which saves a third of the matches. */
const TOKEN =
  /[A-Za-z_]\w*[!:]?|\d[\w.]*(?:(?<=[eE])[+-]\d+)?|"""[^"\\]*(?:(?:\\"""|\\|"(?!""))[^"\\]*)*"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|#[^\n]*|[^\s,]/g;

/** The tokens of a text that carry meaning. */
class Tokens {
  readonly comments: string[] = [];
  previous = "";
  #current = "";
  readonly #text: string;
  readonly #pattern = new RegExp(TOKEN);

  constructor(text: string) {
    this.#text = withLineFeeds(text);
  }

  /** Empty at the end. */
  next(): string {
    this.previous = this.#current;
    for (;;) {
      const token = this.#pattern.exec(this.#text)?.[0] ?? "";
      if (token[0] === "#") this.comments.push(token);
      else if (
        (token !== "|" && token !== "&") ||
        !/^(=|on|implements)$/.test(this.previous)
      )
        return (this.#current = token);
    }
  }

  /** Puts back the mark that a name took along, and gives the name. */
  withoutMark(): string {
    if (!/^\w+[!:]$/.test(this.#current)) return this.#current;
    this.#pattern.lastIndex--;
    return (this.#current = this.#current.slice(0, -1));
  }

  /** A comment may move, or end up on one line with another. */
  get commentText(): string {
    return this.comments
      .flatMap((text) => text.split("#").map((part) => part.trim()))
      .filter(Boolean)
      .sort()
      .join("\n");
  }
}

function valueOf(token: string, isDescription: boolean): string {
  if (!token.startsWith('"""')) return quotedValue(token);
  if (!isDescription) return blockValue(token);
  const line = token.slice(3, -3).trim();
  return line.includes("\n") || line.includes("\\")
    ? trimmed(blockValue(token))
    : line;
}

/** What differs between two texts beyond their layout and the trimming of descriptions, or undefined when nothing does. */
export function compareTokens(
  before: string,
  after: string,
): string | undefined {
  const [a, b] = [new Tokens(before), new Tokens(after)];
  try {
    for (let lists = 0; ;) {
      const left = a.next();
      const right = b.next();
      if (left === "" && right === "") break;
      if (left === "[") lists++;
      else if (left === "]") lists--;
      if (left === right) continue;
      const isDescription =
        lists === 0 && !a.previous.endsWith(":") && a.previous !== "=";
      const isSame =
        left[0] === '"' && right[0] === '"'
          ? valueOf(left, isDescription) === valueOf(right, isDescription)
          : a.withoutMark() === b.withoutMark();
      if (!isSame) return "has different tokens";
    }
  } catch (error) {
    if (error instanceof Unreadable) return "has different tokens";
    throw error;
  }
  return a.commentText === b.commentText ? undefined : "has different comments";
}
