import type { ASTNode, DocumentNode, Token } from "graphql";
import type { Annotated, DocumentComments, Trivia } from "../model";

/** Which comments around a node are kept at it. The others move to just above its member. */
export interface Sides {
  before?: boolean;
  /**
   * An end-of-line comment is kept only where the printed line is sure to end. That is always so by
   * default; otherwise it is so when the node is followed by one of the characters given here.
   */
  inlineAt?: string;
  after?: boolean;
  blankLine?: boolean;
}

const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t,]*[\r\n]/;

/**
 * Hands out the comments of one document, each exactly once. Nodes must ask in source order, and a
 * node before its children. The places are those where Prettier would leave a comment alone.
 */
export class TriviaReader {
  /** How many comments have been handed out. */
  claimed = 0;
  readonly #body: string;
  readonly #unclaimed = new Set<Token>();
  readonly #hasTokens: boolean;

  constructor({ loc }: DocumentNode) {
    this.#hasTokens = loc?.startToken !== undefined;
    this.#body = loc?.source?.body ?? "";
    for (
      let token: Token | null | undefined = loc?.startToken;
      token;
      token = token.next
    ) {
      if (token.kind === "Comment") this.#unclaimed.add(token);
    }
  }

  /** Comments at the top that a blank line parts from the first definition, such as a licence. */
  documentStart(first: ASTNode | undefined): DocumentComments["start"] {
    const comments = this.#run(first?.loc?.startToken?.prev, "prev").reverse();
    const count =
      comments.findLastIndex((comment) => this.#isBlankBefore(comment.next!)) +
      1;
    return count === 0
      ? undefined
      : this.#claim(comments.slice(0, count), true);
  }

  /** Whatever is left once every definition is read. */
  documentEnd(): DocumentComments["end"] {
    const comments = [...this.#unclaimed];
    return comments.length === 0
      ? undefined
      : this.#claim(comments, comments[0]!.prev!.kind === "<SOF>");
  }

  /** Stores on `target` the comments around a node, and whether a blank line precedes it. */
  read(
    node: ASTNode,
    target: Trivia,
    sides: Sides,
    isBlankByDefault = false,
  ): void {
    if (!this.#hasTokens || !node.loc?.startToken) return;
    const { startToken, endToken } = node.loc;
    const above = sides.before
      ? this.#run(startToken.prev, "prev").reverse()
      : [];
    if (
      sides.blankLine &&
      this.#isBlankBefore(above[0] ?? startToken) !== isBlankByDefault
    ) {
      target.blankLineBefore = !isBlankByDefault;
    }
    if (this.#unclaimed.size === 0) return;

    if (above.length > 0) {
      const before = this.#claim(above, true);
      (target.comments ??= {}).before = this.#isBlankBefore(startToken)
        ? [...before, ""]
        : before;
    }
    let next = endToken.next!;
    let following = next;
    while (following.kind === "Comment") following = following.next!;
    const endsLine = sides.inlineAt?.includes(following.kind) ?? true;
    if (endsLine && sides.inlineAt && next === following) next = next.next!;
    if (
      endsLine &&
      this.#unclaimed.has(next) &&
      !/[\r\n]/.test(this.#gapBefore(next))
    ) {
      (target.comments ??= {}).inline = this.#claim([next], true)[0]!;
    }
    const after = sides.after && this.below(node);
    if (after) (target.comments ??= {}).after = after;
  }

  /** The comment lines between a node and the next token. */
  below(node: ASTNode): string[] | undefined {
    let next = node.loc!.endToken.next!;
    if (next.kind === "Comment" && !this.#unclaimed.has(next))
      next = next.next!;
    const run = this.#run(next, "next");
    return run.length === 0 ? undefined : this.#claim(run, false);
  }

  /** Like `read`, for a part of a member: the result goes under `parts`, if there is any. */
  readPart(node: ASTNode, owner: Annotated, key: string, sides: Sides): void {
    if (this.#unclaimed.size === 0 && !sides.blankLine) return;
    const trivia: Trivia = {};
    this.read(node, trivia, sides);
    if (trivia.comments || trivia.blankLineBefore)
      (owner.parts ??= {})[key] = trivia;
  }

  /** Moves the comments that nothing inside a node took to just above it. */
  sweep(node: ASTNode, target: Trivia): void {
    if (this.#unclaimed.size === 0 || !node.loc?.startToken) return;
    for (
      let token = node.loc.startToken;
      token !== node.loc.endToken;
      token = token.next!
    ) {
      if (this.#unclaimed.has(token))
        ((target.comments ??= {}).before ??= []).push(
          ...this.#claim([token], true),
        );
    }
  }

  #run(from: Token | null | undefined, direction: "prev" | "next"): Token[] {
    const run: Token[] = [];
    for (
      let token = from;
      token && this.#unclaimed.has(token);
      token = token[direction]
    )
      run.push(token);
    return run;
  }

  #claim(comments: readonly Token[], skipsFirstGap: boolean): string[] {
    return comments.flatMap((comment, index) => {
      this.#unclaimed.delete(comment);
      this.claimed++;
      const text = `#${comment.value.trimEnd()}`;
      return (index > 0 || !skipsFirstGap) && this.#isBlankBefore(comment)
        ? ["", text]
        : [text];
    });
  }

  #gapBefore(token: Token): string {
    return this.#body.slice(token.prev!.end, token.start);
  }

  #isBlankBefore(token: Token): boolean {
    return (
      token.line - token.prev!.line > 1 &&
      BLANK_LINE.test(this.#gapBefore(token))
    );
  }
}
