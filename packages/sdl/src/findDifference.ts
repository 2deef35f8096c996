import { Reporter } from "@schemawright/diagnostics";
import { parseSdl } from "@schemawright/schema";
import type { DocumentNode, Token } from "graphql";

/** What differs between two texts beyond their layout, or undefined when nothing does. */
export function findDifference(
  before: string,
  after: string,
  ignoresOrder: boolean,
): string | undefined {
  const report = new Reporter();
  const [a, b] = [before, after].map((body) =>
    report.attempt(() => parseSdl({ name: "", body }, report)),
  );
  if (!a || !b) return "does not parse";
  if (treeOf(a, ignoresOrder) !== treeOf(b, ignoresOrder))
    return "parses to a different tree";
  return commentsOf(a) === commentsOf(b) ? undefined : "has different comments";
}

function treeOf(node: unknown, ignoresOrder: boolean, key = ""): string {
  if (typeof node !== "object" || node === null)
    return JSON.stringify(node ?? null);
  if (Array.isArray(node)) {
    const items = node.map((item) => treeOf(item, ignoresOrder));
    return `[${(ignoresOrder && (key === "definitions" || key === "fields") ? items.sort() : items).join()}]`;
  }
  let text = "";
  for (const [name, value] of Object.entries(node)) {
    if (name !== "loc" && name !== "block")
      text += `${name}:${treeOf(value, ignoresOrder, name)},`;
  }
  return `{${text}}`;
}

function commentsOf({ loc }: DocumentNode): string {
  const comments: string[] = [];
  for (let token: Token | null = loc!.startToken; token; token = token.next) {
    if (token.kind === "Comment") comments.push(`#${token.value.trimEnd()}`);
  }
  return comments.sort().join("\n");
}
