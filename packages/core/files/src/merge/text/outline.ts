// Manifests of version 2 hold the names given here, so they must not change.

import { ts } from "ts-morph";
import { checksum } from "../../checksum/checksum";
import {
  splitList,
  type ListKind,
  type ListText,
  type Piece,
  type Span,
} from "./listText";

interface Part extends Span {
  /** The same in every version of the file. Siblings may share it, as two `@Index` do. */
  name: string;
  lists: ItemList[];
}

/** A piece of a file that is merged as one, unless both sides changed it and it has lists. */
export interface Item extends Part, Piece {
  sum: string;
}

export interface ItemList extends Span, ListText<Item> {}

export function parseTypeScript(text: string): ts.SourceFile {
  return ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
}

/** The imports and directives that a file starts with. */
export function preambleOf({ statements }: ts.SourceFile): ts.Statement[] {
  const length = statements.findIndex(
    (node) =>
      !ts.isImportDeclaration(node) &&
      !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)),
  );
  return statements.slice(0, length < 0 ? undefined : length);
}

/** The statements after a file's preamble, as a tree of items. */
export function outlineOf(file: ts.SourceFile): ItemList {
  const preamble = preambleOf(file);
  const parts = file.statements.slice(preamble.length).map(statementOf);
  const range = { start: preamble.at(-1)?.end ?? 0, end: file.text.length };
  return listOf(file, range, "lines", parts);
}

function listOf(
  node: ts.Node,
  { start, end }: Span,
  kind: ListKind,
  parts: readonly Part[],
): ItemList {
  const list = splitList(
    node.getSourceFile().text,
    { start, end },
    kind,
    parts,
  );
  const pieces = list.pieces.map((piece) =>
    Object.assign(piece, { sum: checksum(piece.text) }),
  );
  return { ...list, start, end, pieces };
}

/** A list of one part, which fills it. */
function single(
  node: ts.Node,
  name: string,
  span: Span,
  lists: ItemList[] = [],
): ItemList {
  return listOf(node, span, "lines", [{ name, ...span, lists }]);
}

const spanOf = (node: ts.Node): Span => ({
  start: node.getStart(),
  end: node.end,
});

function nameOf({ name }: ts.NamedDeclaration): string {
  return name?.getText().replace(/^\[?["']|["']\]?$/g, "") ?? "(unnamed)";
}

/** A declaration: its doc comment, its decorators, and the lists that `rest` makes of all after them. */
function declarationOf(
  name: string,
  node: ts.Node,
  rest: (start: number) => ItemList[],
): Part {
  const { text } = node.getSourceFile();
  const doc = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.findLast(({ pos }) => text.startsWith("/**", pos));
  const decorators =
    (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  const start = doc?.pos ?? node.getStart();
  const afterDoc = doc
    ? doc.end + text.slice(doc.end, node.end).search(/\S/)
    : start;
  const last = decorators.at(-1);
  const restStart = last ? tokenAfter(text, last.end) : node.getStart();
  const comments = doc
    ? [{ name: "comment", start, end: doc.end, lists: [] }]
    : [];
  // In `export @A() class`, the modifier is outside every list and stays.
  const first = decorators[0]?.getStart() ?? restStart;
  const range = {
    start: first > node.getStart() ? first : afterDoc,
    end: restStart,
  };
  const lists = [
    listOf(node, { start, end: afterDoc }, "prefix", comments),
    listOf(node, range, "prefix", decorators.map(decoratorOf)),
    ...rest(restStart),
  ];
  return { name, start, end: node.end, lists };
}

function tokenAfter(text: string, position: number): number {
  const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = position;
  return position + trivia.exec(text)![0].length;
}

function decoratorOf(node: ts.Decorator): Part {
  const name = /[\w$]+/.exec(node.getText())?.[0];
  return { name: `@${name}`, ...spanOf(node), lists: [] };
}

function statementOf(node: ts.Statement): Part {
  if (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node)
  ) {
    const isEnum = ts.isEnumDeclaration(node);
    const keyword = isEnum
      ? "enum"
      : ts.isClassDeclaration(node)
        ? "class"
        : "interface";
    const { members } = node;
    return declarationOf(`${keyword} ${nameOf(node)}`, node, (start) => [
      single(node, "heading", { start, end: members.pos }),
      listOf(
        node,
        { start: members.pos, end: node.end - 1 },
        isEnum ? "commas" : "lines",
        [...members]
          .filter((member) => !ts.isSemicolonClassElement(member))
          .map(memberOf),
      ),
    ]);
  }
  return declarationOf(statementName(node), node, (start) => [
    single(node, "code", { start, end: node.end }),
  ]);
}

function statementName(node: ts.Statement): string {
  if (ts.isTypeAliasDeclaration(node)) return `type ${nameOf(node)}`;
  if (ts.isFunctionDeclaration(node)) return `function ${nameOf(node)}`;
  if (ts.isVariableStatement(node))
    return `const ${nameOf(node.declarationList.declarations[0]!)}`;
  if (ts.isExportDeclaration(node) && node.moduleSpecifier)
    return `export ${node.moduleSpecifier.getText().slice(1, -1)}`;
  if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
    const { expression, arguments: args } = node.expression;
    const subject = args[0] && ts.isIdentifier(args[0]) ? args[0].text : "";
    return `${expression.getText()}(${subject})`;
  }
  return `statement ${checksum(node.getText())}`;
}

/** The dot keeps a member that is called `comment` apart from the doc comment. */
function memberOf(node: ts.NamedDeclaration): Part {
  const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
  const name = `.${isStatic ? "static " : ""}${nameOf(node)}`;
  return declarationOf(name, node, (start) => [
    single(
      node,
      "signature",
      { start, end: node.end },
      methodLists(node, start),
    ),
  ]);
}

function methodLists(node: ts.Node, start: number): ItemList[] {
  if (!ts.isMethodDeclaration(node) || !node.body) return [];
  const { parameters, body } = node;
  const closer = node
    .getChildren()
    .find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)!;
  const range = { start: parameters.pos, end: closer.getStart() };
  return [
    single(node, "name", { start, end: parameters.pos }),
    listOf(node, range, "commas", parameters.map(parameterOf)),
    single(node, "result", { start: closer.end, end: body.getStart() }),
    single(node, "body", spanOf(body)),
  ];
}

/** By its decorator where it has one, so that it can be renamed or destructured. */
function parameterOf(node: ts.ParameterDeclaration): Part {
  const [, decorator, argument] =
    /^(@[\w$]+)(?:\(\s*["'](\w+))?/.exec(node.getText()) ?? [];
  const name = ["parameter", decorator ?? nameOf(node), argument];
  return { name: name.filter(Boolean).join(" "), ...spanOf(node), lists: [] };
}
