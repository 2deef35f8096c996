// The comments that belong to a piece of source, and the one doc comment that they make.

import { splitLines } from "@schemawright/diagnostics";
import type { Documentation } from "@schemawright/emit";
import { ts } from "ts-morph";

/** One comment. Each that is found at one place has the same `id`. */
export interface Comment {
  id: string;
  text: string;
}

function commentsAt(
  find: typeof ts.getLeadingCommentRanges,
  { text, fileName }: ts.SourceFile,
  position: number,
): Comment[] {
  return (find(text, position) ?? []).map(({ pos, end }) => ({
    id: `${pos} ${fileName}`,
    text: text.slice(pos, end),
  }));
}

/** Whether code follows the comments at a position on their line. They are then about that code. */
function leadsOn({ text }: ts.SourceFile, position: number): boolean {
  const last = ts.getTrailingCommentRanges(text, position)?.at(-1);
  return last !== undefined && /^[ \t]*[^\s,;}\]]/.test(text.slice(last.end));
}

/** Those above a node, and those at the end of its last line. */
export function commentsAround(node: ts.Node): Comment[] {
  const file = node.getSourceFile();
  const inLine = (position: number, isBefore: boolean): Comment[] =>
    leadsOn(file, position) === isBefore
      ? commentsAt(ts.getTrailingCommentRanges, file, position)
      : [];
  return [
    ...inLine(node.pos, true),
    ...commentsAt(ts.getLeadingCommentRanges, file, node.pos),
    ...inLine(node.end, false),
    ...(file.text[node.end] === "," ? inLine(node.end + 1, false) : []),
  ];
}

/** Those inside a node, short of its functions, types and transformers, which bring their own. */
export function commentsWithin(root: ts.Node): Comment[] {
  const [file, start] = [root.getSourceFile(), root.getStart()];
  const visit = (node: ts.Node): Comment[] => {
    if (ts.isJSDoc(node) || !/\/[/*]/.test(node.getFullText())) return [];
    const isCopied =
      ts.isFunctionLike(node) ||
      ts.isTypeNode(node) ||
      (ts.isPropertyAssignment(node.parent) &&
        node.parent.name.getText() === "transformer");
    if (!isCopied && node.getChildCount() > 0)
      return node.getChildren().flatMap(visit);
    return node.pos <= start
      ? []
      : [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
          (find) => commentsAt(find, file, node.pos),
        );
  };
  return visit(root);
}

/** These speak to a tool about a line that the class does not have. */
const DIRECTIVE =
  /^(@ts-|@type \{.*\}$|(es|ox|ts)lint[-:]|(prettier|biome)-ignore|(istanbul|[cv]8) ignore|#(end)?region|\/ <reference)/;

/** The start of an option, a column or a spread, as in `old: {` or `length: 10,`. A whole one needs its comma, since `shape: { x, y }` is prose. */
const CODE =
  /^(["']?[\w$]+["']?:\s*([{[](.*[{[,])?|([\w$.]+|".*"|'.*'),)|\.\.\.[\w$.]+,|\{\s*\w+:.*\},)\s*(\/\/.*)?$/s;

/** Code that is commented out says nothing of the property after it. It goes on until its brackets close. */
function withoutCode(comments: Iterable<string>): string[] {
  let depth = 0;
  return [...comments].filter((comment) => {
    const text = withoutMarks(comment).trim();
    if (comment.startsWith("/**") || (depth <= 0 && !CODE.test(text)))
      return true;
    depth =
      Math.max(depth, 0) +
      text.split(/[{[]/).length -
      text.split(/[}\]]/).length;
    return false;
  });
}

function withoutMarks(comment: string): string {
  if (comment.startsWith("//")) return comment.replace(/^\/\/ ?/, "");
  return splitLines(comment.slice(2, -2).replace(/^\*+|\*+$/g, ""))
    .map((line) => line.replace(/^\s*(\* ?)?/, ""))
    .join("\n")
    .trim();
}

/** All prose comes before all tags, since a tag takes in whatever follows it. */
export function docOf(comments: readonly Comment[]): Documentation | undefined {
  const prose: string[] = [];
  const tags = new Set<string>();
  for (const comment of withoutCode(
    new Map(comments.map(({ id, text }) => [id, text])).values(),
  )) {
    const text = withoutMarks(comment);
    if (DIRECTIVE.test(text.trim())) continue;
    const isBlock = comment.startsWith("/*");
    const [words = "", ...tagged] = isBlock ? text.split(/^(?=@\w)/m) : [text];
    if (isBlock && /^@\w/.test(words)) tagged.unshift(words);
    else if (!(isBlock && prose.includes(words.trimEnd())))
      prose.push(words.trimEnd());
    for (const tag of tagged) tags.add(tag.trimEnd());
  }
  const text = [...prose, ...tags].join("\n").trim();
  return text ? { text, keepsTags: true } : undefined;
}
