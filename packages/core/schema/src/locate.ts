import {
  splitLines,
  codeFrame,
  formatPath,
  isRecord,
  type Location,
  type ObjectPath,
} from "@schemawright/diagnostics";
import type { ASTNode, Source } from "graphql";
import { Origins, type Origin, type Slice } from "./origins";

const slices = new WeakMap<Source, Slice>();
const linesBySource = new WeakMap<Source, string[]>();

export function setOrigin(piece: object, node: ASTNode): void {
  const slice = node.loc && slices.get(node.loc.source);
  Origins.set(piece, slice ? { slice, start: node.loc!.start } : node);
}

export function setSliceOrigin(
  piece: object,
  slice: Slice,
  start: number,
  name: number,
): void {
  Origins.set(piece, { slice, start, name });
}

export function markAsSlice(slice: Slice): void {
  slices.set(slice.source, slice);
}

function nodeOf(origin: Origin): ASTNode {
  if (!("slice" in origin)) return origin;
  const { slice, start } = origin;
  if (!slice.nodesByStart) {
    const nodes: ASTNode[] = [...slice.parse().definitions];
    for (const node of nodes) {
      const {
        fields,
        arguments: args,
        values,
        operationTypes,
      } = node as Partial<
        Record<
          "fields" | "arguments" | "values" | "operationTypes",
          readonly ASTNode[]
        >
      >;
      for (const member of fields ?? args ?? values ?? operationTypes ?? [])
        nodes.push(member);
    }
    slice.nodesByStart = new Map(nodes.map((node) => [node.loc!.start, node]));
  }
  return slice.nodesByStart.get(start)!;
}

/** Makes a piece point to where the pieces that it was made from came from. */
export function inheritOrigins(piece: object, from: readonly object[]): void {
  Origins.set(
    piece,
    from.flatMap((other) => Origins.get(other) ?? []),
  );
}

/** A copy of a piece of a model with some changes, whose diagnostics still point to the original's place. */
export function edited<Piece extends object>(
  original: Piece,
  changes: Partial<Piece>,
): Piece {
  const copy = { ...original, ...changes };
  inheritOrigins(copy, [original]);
  return copy;
}

/** Makes frames show the text as the user wrote it, where a mended copy was parsed. */
export function setShownText(source: Source, text: string): void {
  linesBySource.set(source, splitLines(text));
}

export function locateInSource(
  source: Source,
  line: number,
  column: number,
  length?: number,
): Location {
  // A slice follows a blank line, so its frames need nothing from the text above.
  const above = slices.get(source)?.linesAbove ?? 0;
  if (!linesBySource.has(source)) setShownText(source, source.body);
  return {
    file: source.name,
    line: above + line,
    column,
    frame: codeFrame(linesBySource.get(source)!, line, column, length, above),
  };
}

/** The place of one character. A line break belongs to the line that it ends. */
export function locateOffset(
  source: Source,
  offset: number,
  length?: number,
): Location {
  const lines = splitLines(source.body.slice(0, offset));
  return locateInSource(source, lines.length, lines.at(-1)!.length + 1, length);
}

export function locateNode(node: ASTNode): Location | undefined {
  const loc = ("name" in node ? node.name?.loc : undefined) ?? node.loc;
  // A document that went through JSON or graphql-tag has a `loc` without tokens.
  if (!loc?.startToken) return undefined;
  const { line, column, start, end } = loc.startToken;
  return locateInSource(loc.source, line, column, end - start);
}

/** Where the value at `path` in a model was written, or the path itself when it has no source. */
export function locate(root: object, path: ObjectPath): Location {
  let value: unknown = root;
  let origin = Origins.get(root);
  let rest = path;
  for (const [index, key] of path.entries()) {
    value = (value as Record<string | number, unknown> | undefined)?.[key];
    const own = isRecord(value) && Origins.get(value);
    if (own) [origin, rest] = [own, path.slice(index + 1)];
  }
  const all = [origin ?? []].flat();
  const [first] = all;
  // Most diagnostics point at a name, which needs no syntax tree.
  if (
    rest.length === 0 &&
    first &&
    "slice" in first &&
    first.name !== undefined
  ) {
    const { source } = first.slice;
    return locateOffset(
      source,
      first.name,
      source.body.slice(first.name).search(/\W|$/),
    );
  }
  const nodes = all.map(nodeOf);
  const name = typeof value === "string" ? value : undefined;
  const node =
    (rest[0] === "directives"
      ? findUse(nodes, rest)
      : nodes.map((each) => findPart(each, rest, name)).find(Boolean)) ??
    nodes[0];
  return (node && locateNode(node)) ?? { path: formatPath(path) };
}

/** A number after the directive's name tells its uses apart. */
function findUse(
  nodes: readonly ASTNode[],
  [, name, index]: ObjectPath,
): ASTNode | undefined {
  const uses = nodes
    .flatMap((node) => ("directives" in node && node.directives) || [])
    .filter((use) => use.name.value === name);
  return uses[typeof index === "number" ? index : 0] ?? uses[0];
}

function findPart(
  node: ASTNode,
  [key]: ObjectPath,
  text: string | undefined,
): ASTNode | undefined {
  const named = <T extends { name: { value: string } }>(
    nodes: readonly T[] | undefined,
    name: unknown,
  ): T | undefined => nodes?.find((each) => each.name.value === name);
  if (key === "implements" && "interfaces" in node)
    return named(node.interfaces, text);
  if (key === "types" && "types" in node) return named(node.types, text);
  if (
    key === "fields" &&
    (node.kind === "EnumTypeDefinition" || node.kind === "EnumTypeExtension")
  ) {
    return named(node.values, text);
  }
  if (key === "defaultValue" && "defaultValue" in node)
    return node.defaultValue;
  if (key === "type" && "type" in node) {
    let type = node.type;
    while (type.kind !== "NamedType") type = type.type;
    return type;
  }
  return undefined;
}
