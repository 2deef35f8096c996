export interface Token {
  /** A `word` is a name, a keyword or a number; a `literal` is a regular expression or a piece of a template. */
  kind: "word" | "string" | "literal" | "mark";
  /** Of a string, what stands between its quotes. */
  text: string;
  startsLine: boolean;
  /** Whether a value can end here, so that what follows is an operator on it. */
  endsValue: boolean;
  /** The comments between the token before and this one. */
  comments: string;
  /** For a bracket, the index of its partner, or -1. */
  partner: number;
}

const NUMBER = /\d(?:[\w.]|(?<=\d[eE])[+-])*/y;
// `>` stands alone, since layout decides whether two that close type arguments touch.
const OPERATOR = /\.\.\.|=>|[=!]==?|\+\+|--|\?\.(?!\d)|\*\*|&&|\|\||\?\?|[^]/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const REGEX = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/[a-z]*/y;
const STRING_STOP = /["'\\\r\n]/g;
const TEMPLATE_STOP = /[`\\]|\$(?=\{)/g;

export const OPERATOR_WORDS: ReadonlySet<string> = new Set(
  "as await case delete do else extends in instanceof keyof new of return satisfies throw typeof void yield".split(
    " ",
  ),
);
export const HEAD_WORDS: ReadonlySet<string> = new Set([
  "if",
  "for",
  "while",
  "with",
]);

const WORD_CODES = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$#\\]/.test(String.fromCharCode(code))),
);
const isSpace = (code: number): boolean =>
  code <= 32 || (code > 127 && /\s/.test(String.fromCharCode(code)));
const isInWord = (code: number): boolean =>
  code < 128 ? WORD_CODES[code] === 1 : !isSpace(code);

/**
 * The tokens of TypeScript, then an empty one that holds the last comments. Any text is taken, valid or
 * not. Stored checksums rest on the result, which is why no library's scanner is used.
 */
export function scanCode(text: string): Token[] {
  return new Scanner(text).scan();
}

class Scanner {
  readonly #tokens: Token[] = [];
  /** The indexes of the brackets and the `${` that are not closed yet. */
  readonly #open: number[] = [];
  #at = 0;
  #comments = "";
  #startsLine = true;
  #isAfterValue = false;

  constructor(readonly text: string) {}

  scan(): Token[] {
    const { text } = this;
    while (this.#at < text.length) {
      let code = text.charCodeAt(this.#at);
      while (code === 32) code = text.charCodeAt(++this.#at);
      if (this.#at === text.length) break;
      if (isSpace(code)) {
        if (code === 10 || code === 13) this.#startsLine = true;
        this.#at++;
      } else if (code >= 48 && code <= 57)
        this.#add("word", this.#take(NUMBER)!, true);
      else if (isInWord(code)) this.#word();
      else this.#punctuation(this.text[this.#at]!);
    }
    this.#add("mark", "", false);
    return this.#tokens;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.test(this.text)
      ? this.text.slice(this.#at, (this.#at = pattern.lastIndex))
      : undefined;
  }

  #add(kind: Token["kind"], text: string, endsValue: boolean): void {
    this.#tokens.push({
      kind,
      text,
      startsLine: this.#startsLine,
      endsValue,
      comments: this.#comments,
      partner: -1,
    });
    this.#comments = "";
    this.#startsLine = false;
    this.#isAfterValue = endsValue;
  }

  #word(): void {
    const { text } = this;
    let end = this.#at + 1;
    while (end < text.length && isInWord(text.charCodeAt(end))) end++;
    const word = text.slice(this.#at, (this.#at = end));
    this.#add(
      "word",
      word,
      !OPERATOR_WORDS.has(word) || isMark(this.#tokens.at(-1), "."),
    );
  }

  #punctuation(character: string): void {
    switch (character) {
      case "(":
      case "[":
      case "{":
        this.#open.push(this.#tokens.length);
        this.#at++;
        return this.#add("mark", character, false);
      case ")":
      case "]":
      case "}":
        return this.#closer(character);
      case ",":
      case ":":
      case ";":
      case "@":
        this.#at++;
        return this.#add("mark", character, false);
      case '"':
      case "'":
        return this.#string(character);
      case "`":
        return this.#templatePiece();
      case "/": {
        const comment = this.#take(COMMENT);
        if (comment) return void (this.#comments += `${comment}\n`);
        const regex = !this.#isAfterValue && this.#take(REGEX);
        if (regex) return this.#add("literal", regex, true);
      }
    }
    const mark = this.#take(OPERATOR)!;
    const mayFollow = mark === "!" || mark === "++" || mark === "--";
    this.#add(
      "mark",
      mark,
      mayFollow && this.#isAfterValue && !this.#startsLine,
    );
  }

  #closer(mark: string): void {
    const tokens = this.#tokens;
    const partner = this.#open.pop() ?? -1;
    const opener = partner < 0 ? undefined : tokens[partner]!;
    if (opener?.kind === "literal") return this.#templatePiece();
    this.#at++;
    this.#add("mark", mark, mark !== ")" || !opensHead(tokens, partner));
    if (opener) opener.partner = tokens.length - 1;
    tokens[tokens.length - 1]!.partner = partner;
  }

  /** The index of the first of `stops` after the current character, apart from escaped ones and `other`. */
  #find(stops: RegExp, other?: string): number {
    const { text } = this;
    for (stops.lastIndex = this.#at + 1; ;) {
      const index = stops.test(text) ? stops.lastIndex - 1 : text.length;
      if (text[index] === "\\")
        stops.lastIndex += text.startsWith("\r\n", index + 1) ? 2 : 1;
      else if (index === text.length || text[index] !== other) return index;
    }
  }

  #string(quote: string): void {
    const end = this.#find(STRING_STOP, quote === '"' ? "'" : '"');
    const kind = this.text[end] === quote ? "string" : "literal";
    this.#add(kind, this.text.slice(this.#at + 1, end), true);
    this.#at = end + 1;
  }

  #templatePiece(): void {
    const { text } = this;
    const end = this.#find(TEMPLATE_STOP);
    const isOpen = text[end] === "$";
    const isPlain = text[this.#at] === "`" && !isOpen && !this.#isAfterValue;
    const piece = text.slice(this.#at, end + 1).replace(/\r\n?/g, "\n");
    this.#at = end + (isOpen ? 2 : 1);
    if (isOpen) this.#open.push(this.#tokens.length);
    if (isPlain) this.#add("string", piece.slice(1, -1), true);
    else this.#add("literal", piece, !isOpen);
  }
}

export function isMark(token: Token | undefined, text: string): boolean {
  return token?.kind === "mark" && token.text === text;
}

export function isWord(token: Token | undefined, text: string): boolean {
  return token?.kind === "word" && token.text === text;
}

/** Whether the parenthesis at `index` opens the head of a statement that has a body after it. */
function opensHead(tokens: readonly Token[], index: number): boolean {
  const keyword = index > 0 ? tokens[index - 1]! : undefined;
  if (keyword?.kind !== "word" || !HEAD_WORDS.has(keyword.text)) return false;
  const before = tokens[index - 2];
  const endsLoop =
    isMark(before, "}") && isWord(tokens[before!.partner - 1], "do");
  return !endsLoop && !isMark(before, ".");
}
