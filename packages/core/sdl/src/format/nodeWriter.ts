import {
  Unreadable,
  type Comment,
  type Scanner,
  type TokenKind,
} from "@schemawright/schema";
import type { Style } from "./layout";
import {
  anyText,
  DEDENT,
  INDENT,
  NEWLINE,
  type Piece,
  type Trailing,
} from "./pieces";

const AT_LINE_START = /(?<=\n[ \t]*)/y;
const AFTER_BLANK_LINE = /(?<=[\n\u2028\u2029][ \t]*\n[ \t]*)/y;
const BEFORE_BLANK_LINE = /[, \t]*\n[ \t]*\n/y;

const asksToIgnore = ({ text }: Comment): boolean =>
  /^#\s*prettier-ignore$/.test(text);

/**
 * Collects the pieces of the nodes that a reader of tokens opens and closes. It gives each comment to the node that
 * Prettier would: one on its own line leads the next sibling, and one after code trails the sibling before it. That is
 * always the node that has just closed or is about to open, so no tree is needed.
 */
export class NodeWriter {
  pieces: Piece[] = [];
  /** For each open node: its first piece, its offset in the source, and whether it is to be left as it is. */
  readonly #open: (number | boolean)[] = [];
  /** The last child of the innermost open node. Without one, `#firstPiece` is -1. */
  #firstPiece = -1;
  #endPiece = 0;
  #start = 0;
  #end = 0;
  #trailingCount = 0;

  constructor(
    readonly tokens: Scanner,
    readonly style: Style,
    /** Leaves the white space in descriptions, which Prettier trims. */
    readonly keepsText: boolean,
  ) {}

  /** Passes a token of a kind, if it is next. */
  takes(kind: TokenKind): boolean {
    if (this.tokens.kind !== kind) return false;
    this.tokens.advance();
    return true;
  }

  takesWord(word: string): boolean {
    return this.tokens.text === word && this.takes("name");
  }

  expect(kind: TokenKind): void {
    if (!this.takes(kind)) throw new Unreadable();
  }

  /** A node that is one token. */
  leaf(piece: Piece): void {
    const { tokens } = this;
    const isIgnored = tokens.comments.length > 0 && this.#lead();
    this.#start = tokens.start;
    this.#end = tokens.end;
    this.#firstPiece = this.pieces.length;
    this.#endPiece = this.pieces.push(piece);
    this.#trailingCount = 0;
    if (isIgnored) this.#ignoreLast();
    tokens.advance();
  }

  name(): void {
    if (this.tokens.kind !== "name") throw new Unreadable();
    this.leaf(this.tokens.text);
  }

  open(): void {
    const isIgnored = this.tokens.comments.length > 0 && this.#lead();
    this.#open.push(this.pieces.length, this.tokens.start, isIgnored);
    this.#firstPiece = -1;
  }

  close(): void {
    const { tokens } = this;
    if (tokens.comments.length > 0)
      for (const comment of this.#takeBefore(tokens.previousEnd))
        this.#trail(comment);
    const isIgnored = this.#open.pop();
    this.#start = this.#open.pop() as number;
    this.#firstPiece = this.#open.pop() as number;
    this.#end = tokens.previousEnd;
    this.#endPiece = this.pieces.length;
    this.#trailingCount = 0;
    if (isIgnored) this.#ignoreLast();
  }

  /** Keeps a blank line after the node that has just closed. */
  keepBlankLine(): void {
    if (this.#isAt(BEFORE_BLANK_LINE, this.tokens.previousEnd))
      this.pieces.push(NEWLINE);
  }

  /** The comments in a pair of brackets that hold nothing else, and whose closing one is next. */
  dangle(): boolean {
    const comments = this.#takeBefore(this.tokens.start);
    if (comments.length === 0) return false;
    this.pieces.push(INDENT);
    this.#ownLines(comments);
    this.pieces.push(DEDENT);
    if (comments.some(asksToIgnore)) this.#open[this.#open.length - 1] = true;
    return true;
  }

  /** For a text that has nothing else. */
  onlyComments(): void {
    this.#ownLines(this.#takeBefore(Infinity));
    if (this.pieces.shift() !== undefined) this.pieces.push(NEWLINE);
  }

  /** Gives the last node the comments that are its own; with `isLast`, all that are left. */
  settle(isLast: boolean): void {
    if (this.#firstPiece < 0 || this.tokens.comments.length === 0) return;
    for (const comment of this.#takeBefore(Infinity))
      if (!isLast && this.#isAt(AT_LINE_START, comment.start))
        this.tokens.comments.push(comment);
      else this.#trail(comment);
  }

  /** Takes out all pieces, between definitions. */
  drain(): Piece[] {
    const { pieces } = this;
    this.pieces = [];
    this.#firstPiece = -1;
    return pieces;
  }

  #lead(): boolean {
    this.settle(false);
    const comments = this.#takeBefore(Infinity);
    for (const { text, end } of comments) {
      this.pieces.push(anyText(text), NEWLINE);
      if (this.#isAt(BEFORE_BLANK_LINE, end)) this.pieces.push(NEWLINE);
    }
    return comments.some(asksToIgnore);
  }

  #trail(comment: Comment): void {
    const { start, text } = comment;
    const isBelow = this.#trailingCount > 0 || this.#isAt(AT_LINE_START, start);
    const piece: Trailing = {
      kind: "trailing",
      text,
      breaks: isBelow ? (this.#isAt(AFTER_BLANK_LINE, start) ? 2 : 1) : 0,
    };
    this.pieces.splice(this.#endPiece + this.#trailingCount++, 0, piece);
    if (asksToIgnore(comment)) this.#ignoreLast();
  }

  #ownLines(comments: readonly Comment[]): void {
    for (const [index, { start, text }] of comments.entries()) {
      if (index > 0 && this.#isAt(AFTER_BLANK_LINE, start))
        this.pieces.push(NEWLINE);
      this.pieces.push(NEWLINE, anyText(text));
    }
  }

  #ignoreLast(): void {
    const text = anyText(this.tokens.source.slice(this.#start, this.#end));
    this.pieces.splice(
      this.#firstPiece,
      this.#endPiece - this.#firstPiece,
      text,
    );
    this.#endPiece = this.#firstPiece + 1;
  }

  #takeBefore(offset: number): Comment[] {
    const { comments } = this.tokens;
    const count = comments.findIndex(({ start }) => start >= offset);
    return comments.splice(0, count < 0 ? comments.length : count);
  }

  #isAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.tokens.source);
  }
}
