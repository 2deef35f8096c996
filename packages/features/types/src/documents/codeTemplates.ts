// Finds the GraphQL in a TypeScript or JavaScript file. The file goes through the Babel parser that Prettier brings, which
// loads many times as fast as the compiler.
import { fail, isRecord } from "@schemawright/diagnostics";
import { HOLE } from "@schemawright/engine";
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
  /\b(?:gql|graphql)\s*(?:[`(<]|\*\/|as\b)|#\s?graphql\b|graphql-tag/i;
const COMPONENT = /\.(vue|svelte|astro)$/i;

export const CODE_EXTENSIONS: readonly string[] =
  "ts tsx mts cts js jsx mjs cjs vue svelte astro".split(" ");

/** Each text that is tagged `gql` or `graphql`, passed to a function of that name, or marked by a comment. */
export async function codeTemplates(file: TextFile): Promise<Excerpt[]> {
  if (!ANY_MARK.test(file.text)) return [];
  const scripts = COMPONENT.test(file.name) ? scriptsOf(file) : [file.text];
  const found: Excerpt[] = [];
  for (const script of scripts)
    found.push(...markedTexts(await parsed(script, file), file));
  return found;
}

/** Each script of a component, behind as much blank space as keeps its offsets. */
function scriptsOf({ name, text }: TextFile): string[] {
  const script = /\.astro$/i.test(name)
    ? /^(\s*---)([^]*?)\n---/g
    : /<!--[^]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([^]*?)<\/script>/g;
  return [...text.matchAll(script)].flatMap(({ 1: head, 2: code, index }) =>
    head && ANY_MARK.test(code!)
      ? text.slice(0, index + head.length).replace(/[^\r\n]/g, " ") + code
      : [],
  );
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

function markedTexts(tree: Syntax, file: TextFile): Excerpt[] {
  const afterComments = new Set(
    tree
      .comments!.filter(({ value }) => MARKER_COMMENT.test(value as string))
      .map(({ end }) => end + file.text.slice(end).search(/\S/)),
  );
  const nodes = nodesOf(tree);
  const aliases = nodes.flatMap(tagAliases);
  const isTag = ({ name, property }: Syntax): boolean =>
    TAG.test(name ?? property?.name ?? "") || aliases.includes(name!);

  const [tagged, passed] = [new Set<Syntax>(), new Set<Syntax>()];
  for (const { tag, quasi, callee, arguments: args } of nodes)
    if (tag && isTag(tag)) tagged.add(quasi!);
    else if (callee && isTag(callee)) passed.add(args![0]!);
  return nodes
    .filter(
      ({ type }) => type === "TemplateLiteral" || type === "StringLiteral",
    )
    .flatMap((node) => {
      const text =
        node.quasis?.map(textOfPiece).join(HOLE) ?? (node.value as string);
      const isMarked =
        tagged.has(node) ||
        passed.has(node) ||
        afterComments.has(node.start) ||
        MARKER_LINE.test(text);
      // `graphql("/path")` is a server's middleware.
      if (!isMarked || !text.includes("{")) return [];
      const spans = node.quasis ?? [
        { start: node.start + 1, end: node.end - 1 },
      ];
      return {
        file,
        text,
        spans: spans.map(({ start, end }) => [start, end] as const),
        isArgument: !tagged.has(node) && spans.length === 1,
      };
    })
    .sort((a, b) => a.spans[0]![0] - b.spans[0]![0]);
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
