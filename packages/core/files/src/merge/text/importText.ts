import type { ts } from "ts-morph";
import type { Edit } from "./edits";
import { bindingsOf, bracesOf, type Binding } from "./importBindings";
import { commentsOf, COMMENTS, joinList, splitList } from "./listText";

function specifierText(binding: Binding, isTypeOnly: boolean): string {
  const { name, local, isType } = binding;
  return `${isType && !isTypeOnly ? "type " : ""}${name === local ? name : `${name} as ${local}`}`;
}

/** An import of names from one module. */
export function importText(bindings: readonly Binding[]): string {
  const isTypeOnly = bindings.every(({ isType }) => isType);
  const names = bindings.map((each) => specifierText(each, isTypeOnly));
  return `import ${isTypeOnly ? "type " : ""}{ ${names.join(", ")} } from ${JSON.stringify(bindings[0]!.module)};`;
}

/** Removes a statement, and its line if nothing else is on it. */
export function removal(node: ts.Node, comments = ""): Edit {
  const hasLineEnd = node.getSourceFile().text[node.end] === "\n";
  return {
    start: node.getStart(),
    end: node.end + Number(hasLineEnd),
    text: comments,
  };
}

/** Gives an import other names. Each comment stays with its name, or above the import if that goes. */
export function rewriteImport(
  node: ts.ImportDeclaration,
  bindings: readonly Binding[],
): Edit {
  const { text } = node.getSourceFile();
  const braces = bracesOf(node)!;
  const list = splitList(
    text,
    { start: braces.getStart() + 1, end: braces.end - 1 },
    "commas",
    bindingsOf(node).map(({ local }, index) => {
      const element = braces.elements[index]!;
      return { local, start: element.getStart(), end: element.end };
    }),
  );
  const linesOf = (code: string): string =>
    (code.match(COMMENTS) ?? []).map((comment) => `${comment}\n`).join("");
  const defaultName = node.importClause!.name?.text;
  if (bindings.length === 0 && defaultName === undefined)
    return removal(node, linesOf(text.slice(node.getStart(), braces.end)));

  const wanted = new Set(bindings.map(({ local }) => local));
  const loose =
    linesOf(text.slice(node.getStart(), braces.getStart())) +
    list.pieces
      .map(
        (piece) =>
          linesOf(piece.text) +
          (wanted.has(piece.local) ? "" : commentsOf(piece)),
      )
      .join("");
  const isTypeOnly =
    defaultName === undefined && bindings.every(({ isType }) => isType);
  const pieces = bindings.map((binding) => ({
    lead: "",
    trail: "",
    ...list.pieces.find(({ local }) => local === binding.local),
    text: specifierText(binding, isTypeOnly),
  }));
  const names = `{${joinList({ ...list, pieces })}}`;
  const clause = [defaultName, names === "{}" ? undefined : names];
  return {
    start: node.getStart(),
    end: braces.end,
    text: `${loose}import ${isTypeOnly ? "type " : ""}${clause.filter(Boolean).join(", ")}`,
  };
}
