import { builders, printer } from "prettier/doc";

export type Doc = builders.Doc;

/** The Prettier options that the printer follows. */
export interface FormatOptions {
  printWidth?: number;
  tabWidth?: number;
  useTabs?: boolean;
  semi?: boolean;
  singleQuote?: boolean;
  quoteProps?: "as-needed" | "consistent" | "preserve";
  trailingComma?: "all" | "es5" | "none";
  bracketSpacing?: boolean;
  arrowParens?: "always" | "avoid";
  endOfLine?: "lf" | "crlf" | "cr" | "auto";
}

export interface Style extends Required<FormatOptions> {
  /** Takes all text for narrow. Looking at each line would make V8 copy it. */
  assumesNarrow: boolean;
}

export function styleOf(
  options: FormatOptions = {},
  assumesNarrow = false,
): Style {
  return {
    printWidth: options.printWidth ?? 80,
    tabWidth: options.tabWidth ?? 2,
    useTabs: options.useTabs ?? false,
    semi: options.semi ?? true,
    singleQuote: options.singleQuote ?? false,
    quoteProps: options.quoteProps ?? "as-needed",
    trailingComma: options.trailingComma ?? "all",
    bracketSpacing: options.bracketSpacing ?? true,
    arrowParens: options.arrowParens ?? "always",
    endOfLine: options.endOfLine ?? "lf",
    assumesNarrow,
  };
}

const COMMA = builders.ifBreak(",");

/** `level` is the lowest setting of `trailingComma` at which this place gets one. */
export function trailingComma(
  { trailingComma: setting }: Style,
  level: "es5" | "all",
): Doc {
  return setting === "all" || setting === level ? COMMA : "";
}

/** `{ a, b }`, or one item on each line. */
export function braces(items: Doc[], style: Style): Doc {
  if (items.length === 0) return "{}";
  const { group, indent, join, line, softline } = builders;
  const edge = style.bracketSpacing ? line : softline;
  return group([
    "{",
    indent([edge, join([",", line], items)]),
    trailingComma(style, "es5"),
    edge,
    "}",
  ]);
}

/** `(a, b)`, or one item on each line once the group around it breaks. */
export function parentheses(items: Doc[], style: Style): Doc {
  if (items.length === 0) return "()";
  const { indent, join, line, softline } = builders;
  return [
    "(",
    indent([softline, join([",", line], items)]),
    trailingComma(style, "all"),
    softline,
    ")",
  ];
}

const SPACES: string[] = [];

export function padding(depth: number, { useTabs, tabWidth }: Style): string {
  return useTabs
    ? "\t".repeat(depth)
    : (SPACES[depth * tabWidth] ??= " ".repeat(depth * tabWidth));
}

/** For a pattern: ASCII, Latin letters and common punctuation, which are sure to take one column each. */
export const NARROW = " -~\\xC0-\\u024F\\u2010-\\u2027";
const NOT_NARROW = new RegExp(`[^${NARROW}]`, "g");

/** Whether its length is its width. Only the layout engine knows that of other characters. */
export function isNarrow(text: string, style: Style): boolean {
  return style.assumesNarrow || text.search(NOT_NARROW) < 0;
}

/** Whether a line is sure to fit. */
export function fits(text: string, depth: number, style: Style): boolean {
  return (
    text.length + depth * style.tabWidth <= style.printWidth &&
    isNarrow(text, style)
  );
}

/** Whether a line is sure not to fit. Other characters than narrow ones may take no room. */
export function isTooWide(text: string, depth: number, style: Style): boolean {
  const { length } = style.assumesNarrow ? text : text.replace(NOT_NARROW, "");
  return length + depth * style.tabWidth > style.printWidth;
}

/** Lays out a piece that starts a line at `depth`, and gives its text from there on, with `\n` line ends. */
export function layOut(doc: Doc, depth: number, style: Style): string {
  if (typeof doc === "string") return doc;
  let indented: Doc = [builders.hardline, doc];
  for (let level = 0; level < depth; level++)
    indented = builders.indent(indented);
  const { printWidth, tabWidth, useTabs } = style;
  const options = { printWidth, tabWidth, useTabs, endOfLine: "lf" };
  return printer
    .printDocToString(indented, options)
    .formatted.slice(1 + padding(depth, style).length);
}
