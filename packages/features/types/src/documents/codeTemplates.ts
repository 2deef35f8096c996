// Finds the GraphQL in a TypeScript or JavaScript file. The file goes through the Babel parser that Prettier brings, which
// loads many times as fast as the compiler.
import { fail, isRecord, type Reporter } from "@schemawright/diagnostics";
import { blanked, HOLE } from "@schemawright/engine";
import type { ParserOptions } from "prettier";
import { locateIn, type Excerpt, type TextFile } from "./excerpt";

interface Piece {
  cooked: string | null;
  raw: string;
}

/** What is read here of Babel's syntax tree. */
interface Syntax {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: string | Piece;
  comments?: Syntax[];
  quasis?: Syntax[];
  quasi?: Syntax;
  tag?: Syntax;
  callee?: Syntax;
  expression?: Syntax;
  arguments?: Syntax[];
  property?: Syntax;
  source?: Syntax;
  specifiers?: Syntax[];
  imported?: Syntax;
  local?: Syntax;
}

const TAG = /^(gql|graphql)$/;
const MARKER_COMMENT = /^\*?\s*(graphql|gql)\s*$/i;
const MARKER_LINE = /^\s*#\s?graphql\b/;
/** Most files that a glob matches have none of these, and so need no parser. */
const ANY_MARK =
  /\b(?:gql|graphql)\s*(?:[`()<!]|\*\/|as\b)|#\s?graphql\b|graphql-tag/i;
const COMPONENT = /\.(vue|svelte|astro)$/i;
/**
 * Astro's front matter, or a script element that starts a line. Markup is not parsed, since each framework has its own. Instead,
 * every mark outside of what this finds is reported.
 */
const SCRIPT =
  /(?<![^])(\s*---)([^]*?)\n---|^([ \t]*<script(?=[\s>])(?:[^>"']|"[^"]*"|'[^']*')*>)((?:(?!\n[ \t]*<script[\s>])[^])*?)<\/script>/gm;
const MARK_IN_MARKUP =
  /\b(?:gql|graphql)\s*(?:`|\(\s*[`"']|\*\/)|`\s*#\s?graphql\b/gi;
const LIKE_A_DOCUMENT =
  /^\s*(?:(?:query|mutation|subscription)\b\s*\w*\s*(?:\{|\(\s*\$)|fragment\s+\w+\s+on\s+\w+\s*\{)/;

export const CODE_EXTENSIONS: readonly string[] =
  "ts tsx mts cts js jsx mjs cjs vue svelte astro".split(" ");

/** Each text that is tagged `gql` or `graphql`, passed to a function of that name, or marked by a comment. */
export async function codeTemplates(
  file: TextFile,
  report: Reporter,
): Promise<Excerpt[]> {
  if (!ANY_MARK.test(file.text)) return [];
  const scripts = COMPONENT.test(file.name)
    ? scriptsOf(file, report)
    : [file.text];
  const found: Excerpt[] = [];
  for (const script of scripts)
    found.push(...markedTexts(await parsed(script, file), file, report));
  return found;
}

/** Each script of a component, behind as much blank space as keeps its offsets. */
function scriptsOf(file: TextFile, report: Reporter): string[] {
  const scripts: string[] = [];
  const markup = file.text.replace(
    SCRIPT,
    (
      whole,
      fence?: string,
      front?: string,
      tag?: string,
      code?: string,
      index = 0,
    ) => {
      if (ANY_MARK.test(front ?? code!))
        scripts.push(
          blanked(file.text.slice(0, index + (fence ?? tag)!.length)) +
            (front ?? code),
        );
      return blanked(whole);
    },
  );
  for (const { index } of markup.matchAll(MARK_IN_MARKUP))
    report.warning(
      "left-out",
      "GraphQL outside a component's scripts is not read, so this gets no types.",
      {
        location: locateIn(file, index),
        fix: "Move it into a <script> that starts a line.",
      },
    );
  return scripts;
}

async function parsed(script: string, file: TextFile): Promise<Syntax> {
  const { parsers } = await import("prettier/plugins/babel");
  const parser =
    parsers[/\.[cm]?jsx?$/i.test(file.name) ? "babel" : "babel-ts"];
  try {
    return await parser.parse(script, { filepath: file.name } as ParserOptions);
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { pos?: number } };
    fail(
      "syntax-error",
      `The file does not parse, so its GraphQL cannot be found: ${message.replace(/ \(\d+:\d+\)$/, "")}`,
      { location: locateIn(file, cause?.pos ?? 0) },
    );
  }
}

function markedTexts(
  tree: Syntax,
  file: TextFile,
  report: Reporter,
): Excerpt[] {
  const afterComments = new Set(
    tree
      .comments!.filter(({ value }) => MARKER_COMMENT.test(value as string))
      .map(({ end }) => end + file.text.slice(end).search(/[^\s(]/)),
  );
  const nodes = nodesOf(tree);
  const aliases = nodes.flatMap(tagAliases);
  const isTag = (node: Syntax): boolean => {
    const { name, property } = unwrapped(node);
    return TAG.test(name ?? property?.name ?? "") || aliases.includes(name!);
  };

  // Each marked expression, and whether a tag is what marks it.
  const marked = new Map<Syntax, boolean>();
  for (const node of nodes) {
    const { tag, quasi, callee, arguments: [first] = [] } = node;
    if (tag && isTag(tag)) marked.set(quasi!, true);
    else if (callee && first && isTag(callee))
      marked.set(unwrapped(first), false);
    else if (
      afterComments.has(node.start) ||
      MARKER_LINE.test(textOf(node) ?? "")
    )
      marked.set(node, marked.get(node) ?? false);
  }

  const excerpts: Excerpt[] = [];
  for (const node of nodes) {
    const text = textOf(node);
    // `graphql("/path")` is a server's middleware.
    if (!text?.includes("{")) continue;
    if (!marked.has(node)) {
      // Code has endless ways to get a text to a tag, so whatever is left over is reported.
      if (LIKE_A_DOCUMENT.test(text))
        report.warning(
          "left-out",
          "This looks like a document, but is not marked as one, so it gets no types.",
          {
            location: locateIn(file, node.start),
            fix: "Write it as one literal, after /* GraphQL */.",
          },
        );
      continue;
    }
    const spans = node.quasis ?? [{ start: node.start + 1, end: node.end - 1 }];
    excerpts.push({
      file,
      text,
      spans: spans.map(({ start, end }) => [start, end] as const),
      isArgument: !marked.get(node) && spans.length === 1,
    });
  }
  return excerpts.sort((a, b) => a.spans![0]![0] - b.spans![0]![0]);
}

/** Looks through `as`, `satisfies` and `!`, which only hand a value on. */
function unwrapped(node: Syntax): Syntax {
  return /^(TS\w+|TypeCast|Parenthesized)Expression$/.test(node.type)
    ? unwrapped(node.expression!)
    : node;
}

/** The text of a string or a template, and undefined for any other node. */
function textOf({ type, value, quasis }: Syntax): string | undefined {
  if (type === "StringLiteral") return value as string;
  return type === "TemplateLiteral"
    ? quasis!.map(textOfPiece).join(HOLE)
    : undefined;
}

/** An escape that JavaScript does not know leaves a tagged template only its raw text. */
function textOfPiece({ value }: Syntax): string {
  const { cooked, raw } = value as Piece;
  return cooked ?? raw;
}

/** The other names under which a statement imports a tag. */
function tagAliases({ type, source, specifiers }: Syntax): string[] {
  if (type !== "ImportDeclaration") return [];
  return specifiers!
    .filter(({ type: kind, imported }) =>
      kind === "ImportDefaultSpecifier"
        ? source!.value === "graphql-tag"
        : TAG.test(imported?.name ?? ""),
    )
    .map(({ local }) => local!.name!);
}

function nodesOf(tree: Syntax): Syntax[] {
  const nodes = [tree];
  for (const node of nodes)
    for (const value of Object.values(node) as unknown[])
      for (const child of Array.isArray(value) ? value : [value])
        if (isRecord(child) && typeof child.type === "string")
          nodes.push(child as unknown as Syntax);
  return nodes;
}
