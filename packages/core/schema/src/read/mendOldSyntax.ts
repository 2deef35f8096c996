import type { Reporter } from "@schemawright/diagnostics";
import type { Source, Token } from "graphql";
import { locateInSource } from "../locate";

const WITH_BODY = new Set(["type", "interface", "input", "enum"]);
const KEYWORDS = new Set([
  ...WITH_BODY,
  "union",
  "scalar",
  "schema",
  "directive",
  "extend",
  "query",
  "mutation",
  "subscription",
  "fragment",
]);

/**
 * Rewrites the syntax that GraphQL dropped in 2018, with a warning for each form, or gives undefined
 * when there is none. Line breaks stay where they are, so later diagnostics keep their line numbers.
 */
export function mendOldSyntax(
  source: Source,
  tokens: readonly Token[],
  report: Reporter,
): string | undefined {
  const edits: { start: number; end: number; text: string }[] = [];
  const kind = (index: number): string | undefined => tokens[index]?.kind;
  const word = (index: number): string =>
    kind(index) === "Name" ? tokens[index]!.value : "";
  const warn = (
    { line, column }: Token,
    message: string,
    fix: string,
  ): void => {
    if (!report.isFirst(`${source.name}\0${message}`)) return;
    report.warning("old-syntax", message, {
      location: locateInSource(source, line, column),
      fix,
    });
  };
  const blank = (from: number, to: number): void => {
    for (const { start, end } of tokens.slice(from, to))
      edits.push({ start, end, text: " ".repeat(end - start) });
  };
  const insert = ({ start }: Token, text: string): void =>
    void edits.push({ start, end: start, text });

  function skipDirectives(index: number): number {
    while (kind(index) === "@") {
      index += 2;
      if (kind(index) !== "(") continue;
      while (kind(index) !== undefined && kind(index++) !== ")");
    }
    return index;
  }

  /** Gives the index after the list, and the names in it. */
  function readInterfaces(index: number): [number, Token[]] {
    const names: Token[] = [];
    for (; kind(index) === "&" || kind(index) === "Name"; index++) {
      if (kind(index) === "&") continue;
      const isUnjoined = names.length > 0 && kind(index - 1) !== "&";
      if (isUnjoined && KEYWORDS.has(word(index))) break;
      if (isUnjoined)
        warn(
          tokens[index]!,
          "Interfaces without & between them are old syntax.",
          'Write "implements A & B".',
        );
      names.push(tokens[index]!);
    }
    return [index, names];
  }

  function mendDefinition(keyword: number): void {
    const head = keyword + 2;
    let index = skipDirectives(head);
    if (word(index) === "implements") {
      const [end, names] = readInterfaces(index + 1);
      if (index > head) {
        warn(
          tokens[index]!,
          'A directive before "implements" is old syntax.',
          "Put the interfaces first.",
        );
        insert(
          tokens[head]!,
          ` implements ${names.map(({ value }) => value).join(" & ")} `,
        );
        blank(index, end);
      } else {
        for (let at = index + 2; at < end; at++)
          if (word(at) && word(at - 1)) insert(tokens[at]!, "&");
      }
      index = skipDirectives(end);
    }
    if (kind(index) === "{" && kind(index + 1) === "}") {
      warn(
        tokens[index]!,
        "An empty { } body is old syntax.",
        "Leave the braces out.",
      );
      // With its braces gone, an extension that adds nothing would not parse.
      blank(
        word(keyword - 1) === "extend" && index === head ? keyword - 1 : index,
        index + 2,
      );
    }
  }

  let depth = 0;
  tokens.forEach((token, index) => {
    if (token.kind === "{" || token.kind === "(") depth++;
    else if (token.kind === "}" || token.kind === ")") depth--;
    else if (
      depth === 0 &&
      WITH_BODY.has(word(index)) &&
      word(index + 1) &&
      kind(index - 1) !== "@"
    )
      mendDefinition(index);
  });
  if (edits.length === 0) return undefined;

  let mended = "";
  let offset = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    mended += source.body.slice(offset, start) + text;
    offset = Math.max(offset, end);
  }
  return mended + source.body.slice(offset);
}
