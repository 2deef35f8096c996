import type { Comments, Trivia } from "@schemawright/schema";

/** SDL whose only layout is what the formatter keeps: the places of comments, and blank lines. */
export class RoughText {
  readonly #pieces: string[] = [];
  /** The line breaks at its end. */
  #breaks = 2;

  get text(): string {
    return this.#pieces.join("");
  }

  add(text: string): void {
    this.#pieces.push(text);
    this.#breaks = 0;
  }

  /** Comments on lines of their own. An empty one is a blank line. */
  lines(lines: readonly string[] = []): void {
    for (const line of lines) {
      this.#endLine(line === "" ? 2 : 1);
      if (line !== "") this.#comment(line);
    }
  }

  /** Writes something between its comments. */
  around(comments: Comments | undefined, write: () => void): void {
    if (!comments) return write();
    const { before = [], inline, after = [] } = comments;
    if (before.some(Boolean))
      this.lines(before.slice(before.findIndex(Boolean)));
    write();
    if (inline !== undefined) this.#comment(inline);
    this.lines(after.slice(0, after.findLastIndex(Boolean) + 1));
  }

  /** Writes items with their comments, and the blank lines that they ask for. */
  sequence<T>(
    items: readonly T[],
    triviaOf: (item: T, index: number) => Trivia | undefined,
    write: (item: T, index: number) => void,
    isSpaced = false,
  ): void {
    let previous: Trivia | undefined;
    items.forEach((item, index) => {
      const trivia = triviaOf(item, index);
      // Prettier removes a blank line that follows an end-of-line comment.
      const isBlank =
        index > 0 &&
        (trivia?.blankLineBefore ?? isSpaced) &&
        previous?.comments?.inline === undefined;
      if (index > 0) this.#endLine(isBlank ? 2 : 1);
      this.around(trivia?.comments, () => write(item, index));
      previous = trivia;
    });
  }

  #comment(text: string): void {
    this.add(text);
    this.#endLine(1);
  }

  #endLine(breaks: number): void {
    for (; this.#breaks < breaks; this.#breaks++) this.#pieces.push("\n");
  }
}
