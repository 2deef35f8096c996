import markdownIt, { type MarkdownIt, type Token } from "markdown-it";
// @ts-expect-error It has no types.
import footnote from "markdown-it-footnote";
import { escapeHtml, Html } from "./html";

/** Each gives the address to use, or nothing where there is none. `line` counts from 1. */
export interface Targets {
  link(href: string, line: number): string | undefined;
  image(source: string, line: number): string | undefined;
}

export const isOutside = (href: string): boolean =>
  /^(https?:\/\/|mailto:|tel:)/i.test(href);

const isComment = (text: string) => /^\s*<!--(?:(?!-->)[^])*-->\s*$/.test(text);

/** With `findsHtml`, markup is recognised, so that comments can be left out. The rest of it is text either way. */
export function markdownParser(findsHtml: boolean): MarkdownIt {
  const parser = markdownIt({ html: findsHtml, linkify: true });
  // A description is one of many on its page, so the numbers of its notes would clash.
  if (findsHtml) parser.use(footnote);
  // Otherwise a name such as README.md becomes a link.
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  const { rules } = parser.renderer;
  const shown = (text: string) =>
    escapeHtml(text.replace(/<!--[^]*?-->/g, "").trim());
  rules.html_inline = (tokens, at) => shown(tokens[at]!.content);
  rules.html_block = (tokens, at) =>
    hasMarkup(tokens[at]!) ? `<p>${shown(tokens[at]!.content)}</p>\n` : "";
  rules.table_open = () => '<div class="scroll grid" tabindex="0"><table>\n';
  rules.table_close = () => "</table></div>\n";
  rules.fence = rules.code_block = (tokens, at) =>
    `<pre tabindex="0"><code>${escapeHtml(tokens[at]!.content)}</code></pre>\n`;
  return parser;
}

export const hasMarkup = ({ type, content }: Token): boolean =>
  type.startsWith("html_") && !isComment(content);

export const plainText = ({ children }: Token): string =>
  (children ?? [])
    .map(({ type, content }) =>
      type.endsWith("break") ? " " : isComment(content) ? "" : content,
    )
    .join("");

function asMarkup(token: Token, markup: string): void {
  Object.assign(token, { type: "markup", content: markup });
}

/** A link that leads nowhere becomes text, and an image that is elsewhere a link. */
function settleLinks(tokens: Token[], line: number, targets: Targets): void {
  let closing: string | undefined;
  let isInLink = false;
  for (const token of tokens) {
    if (token.type.endsWith("break")) line++;
    if (token.type === "link_open") {
      const given = `${token.attrGet("href")}`;
      const href = isOutside(given) ? given : targets.link(given, line);
      isInLink = href !== undefined;
      closing = isInLink ? undefined : "</span>";
      if (isInLink) token.attrSet("href", href!);
      else asMarkup(token, `<span title="${escapeHtml(given)}">`);
    } else if (token.type === "link_close") {
      isInLink = false;
      if (closing) asMarkup(token, closing);
    } else if (token.type === "image") {
      const given = `${token.attrGet("src")}`;
      const source = /^data:image\//i.test(given)
        ? given
        : targets.image(given, line);
      const text = escapeHtml(plainText(token) || given);
      if (source !== undefined) token.attrSet("src", source);
      else if (!isOutside(given) || isInLink) asMarkup(token, text);
      else asMarkup(token, `<a href="${escapeHtml(given)}">${text}</a>`);
    }
  }
}

export function render(
  parser: MarkdownIt,
  tokens: Token[],
  targets: Targets,
): Html {
  let line = 1;
  for (const token of tokens) {
    if (token.map) line = token.map[0] + 1;
    if (token.children) settleLinks(token.children, line, targets);
  }
  parser.renderer.rules.markup ??= (all, at) => all[at]!.content;
  return new Html(parser.renderer.render(tokens, parser.options, {}));
}

const NOWHERE: Targets = { link: () => undefined, image: () => undefined };
const SUMMARY_LENGTH = 160;
const isPlain = (text: string) => /^[A-Z][A-Za-z\d ,.'();?-]*$/.test(text);

export function shortened(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > SUMMARY_LENGTH
    ? `${line.slice(0, SUMMARY_LENGTH).replace(/ \S*$|[\uD800-\uDBFF]$/, "")}…`
    : line;
}

/** The descriptions of a schema. Their relative links are for some other site, and so are not followed. */
export class Descriptions {
  readonly #parser = markdownParser(false);

  html(text: string | undefined): Html | undefined {
    if (!text) return undefined;
    if (isPlain(text)) return new Html(`<p>${text}</p>`);
    const tokens = this.#parser.parse(text, {});
    // They must not break the outline of the page.
    for (const token of tokens.filter(({ type }) => type.startsWith("heading")))
      Object.assign(token, {
        tag: "p",
        attrs: token.nesting > 0 ? [["class", "heading"]] : null,
      });
    return render(this.#parser, tokens, NOWHERE);
  }

  /** The start of the first paragraph, as plain text. */
  summary(text = ""): string {
    if (text === "" || isPlain(text)) return shortened(text);
    const first = this.#parser
      .parse(text, {})
      .find(({ type }) => type === "inline");
    return first ? shortened(plainText(first)) : "";
  }
}
