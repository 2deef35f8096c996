import { Reporter } from "@schemawright/diagnostics";
import { parsePrinted } from "@schemawright/schema";
import type { DocumentNode, Token } from "graphql";

/** What differs between two texts beyond their layout and the order of definitions and fields, or undefined when nothing does. */
export function findDifference(
  before: string,
  after: string,
): string | undefined {
  const [a, b] = [before, after].map((body) => contentOf(body));
  if (!a || !b) return "does not parse";
  if (a.tree !== b.tree) return "parses to a different tree";
  return a.comments === b.comments ? undefined : "has different comments";
}

/** Only text is kept, so that the two syntax trees are never alive together. */
function contentOf(
  body: string,
): { tree: string; comments: string } | undefined {
  const report = new Reporter();
  const document = report.attempt(() =>
    parsePrinted(body.replace(/^\uFEFF/, ""), report),
  );
  return (
    document && {
      tree: treeOf(document),
      comments: commentsOf(document),
    }
  );
}

function treeOf(node: unknown, key = ""): string {
  if (typeof node !== "object" || node === null)
    return JSON.stringify(node ?? null);
  if (Array.isArray(node)) {
    const items = node.map((item) => treeOf(item));
    return `[${(key === "definitions" || key === "fields" ? items.sort() : items).join()}]`;
  }
  // A node's kind fixes its keys. Joining gives a flat string, where `+=` would keep every piece.
  const parts = ["{"];
  for (const [name, value] of Object.entries(node)) {
    if (name !== "loc" && name !== "block") parts.push(treeOf(value, name));
  }
  parts.push("}");
  return parts.join();
}

function commentsOf({ loc }: DocumentNode): string {
  const comments: string[] = [];
  for (let token: Token | null = loc!.startToken; token; token = token.next) {
    if (token.kind === "Comment") comments.push(`#${token.value.trimEnd()}`);
  }
  return comments.sort().join("\n");
}
