import { limits } from "@schemawright/diagnostics";

/** The text is not GraphQL, or passes a limit. graphql's parser has the words for why. */
export class Unreadable extends Error {}

/** Punctuation stands for itself. */
export type TokenKind =
  | "name"
  | "number"
  | "string"
  | "block"
  | "end"
  | "!"
  | "$"
  | "&"
  | "("
  | ")"
  | "..."
  | ":"
  | "="
  | "@"
  | "["
  | "]"
  | "{"
  | "|"
  | "}";

export interface Comment {
  start: number;
  end: number;
  /** With its `#`, and without white space at its end. */
  text: string;
}

const GAP = /[ \n\t,\uFEFF]*/y;
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
/** With no space inside, and nothing after it that may belong to it. */
const PLAIN_TYPE =
  / ?(?:[A-Za-z_]\w*|\[[A-Za-z_]\w*!?\])!?(?!\w|[ \n\t,\uFEFF]*[!#])/y;
const PLAIN_TEXT = /[^"\\\n]*/y;

/** Walks the tokens of a text that has only line feeds, and makes no object for any. */
export class Scanner {
  kind: TokenKind = "end";
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Those that were passed. The reader takes them out. */
  comments: Comment[] = [];
  #depth = 0;
  #count = 0;

  constructor(
    readonly source: string,
    /** Holds the text to the limits on tokens and nesting. */
    readonly isLimited: boolean,
  ) {
    this.advance();
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  advance(): void {
    const { source } = this;
    let at = (this.previousEnd = this.end);
    let code = source.charCodeAt(at);
    if (code === 32) code = source.charCodeAt(++at);
    while (
      code <= 44 ? code <= 32 || code === 35 || code === 44 : code === 0xfeff
    ) {
      const next = code === 35 ? this.#comment(at) : this.#skip(GAP, at);
      if (next === at) throw new Unreadable();
      code = source.charCodeAt((at = next));
    }
    this.start = at;
    this.end = at + 1;
    const character = source[at];
    switch (character) {
      case undefined:
        this.kind = "end";
        this.end = at;
        return;
      case "(":
      case "[":
      case "{":
        if (++this.#depth > limits.nesting && this.isLimited)
          throw new Unreadable();
        this.kind = character;
        break;
      case ")":
      case "]":
      case "}":
        this.#depth--;
        this.kind = character;
        break;
      case ":":
      case "!":
      case "@":
      case "=":
      case "|":
      case "&":
      case "$":
        this.kind = character;
        break;
      case '"':
        if (source.startsWith('""', at + 1)) this.#block();
        else this.#string();
        break;
      case ".":
        if (!source.startsWith("...", at)) throw new Unreadable();
        this.kind = "...";
        this.end = at + 3;
        break;
      default:
        this.kind = code < 58 ? "number" : "name";
        this.end = this.#skip(code < 58 ? NUMBER : NAME, at);
    }
    this.count(1);
  }

  /** At a colon: moves on to a type such as `[A!]!` as if it were one name, if that is next. */
  advanceToPlainType(): boolean {
    PLAIN_TYPE.lastIndex = this.end;
    if (this.kind !== ":" || !PLAIN_TYPE.test(this.source)) return false;
    const { source } = this;
    const start = source[this.end] === " " ? this.end + 1 : this.end;
    const end = PLAIN_TYPE.lastIndex;
    let marks = source[start] === "[" ? 1 : 0;
    for (let at = end - 1; source[at] === "!" || source[at] === "]"; at--)
      marks++;
    this.previousEnd = this.end;
    this.kind = "name";
    this.start = start;
    this.end = end;
    this.count(1 + marks);
    return true;
  }

  /** Toward the token limit. */
  count(tokens: number): void {
    if ((this.#count += tokens) > limits.tokens && this.isLimited)
      throw new Unreadable();
  }

  #skip(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    if (!pattern.test(this.source)) throw new Unreadable();
    return pattern.lastIndex;
  }

  #comment(start: number): number {
    const lineEnd = this.source.indexOf("\n", start);
    const end = lineEnd < 0 ? this.source.length : lineEnd;
    this.comments.push({
      start,
      end,
      text: this.source.slice(start, end).trimEnd(),
    });
    this.count(1);
    return end;
  }

  #string(): void {
    let at = this.#skip(PLAIN_TEXT, this.start + 1);
    while (this.source[at] === "\\") at = this.#skip(PLAIN_TEXT, at + 2);
    if (this.source[at] !== '"') throw new Unreadable();
    this.kind = "string";
    this.end = at + 1;
  }

  #block(): void {
    const { source } = this;
    let at = source.indexOf('"""', this.start + 3);
    while (at >= 0 && source[at - 1] === "\\")
      at = source.indexOf('"""', at + 3);
    if (at < 0) throw new Unreadable();
    this.kind = "block";
    this.end = at + 3;
  }
}
