import { ts } from "ts-morph";
import { checksumV1 as checksum } from "../checksum/checksumV1";

/** A piece of a file that is merged as one, unless both sides changed it and it has parts. */
export interface Item {
  /** Distinct among its siblings, and the same in every version of the file. */
  key: string;
  start: number;
  end: number;
  sum: string;
  lists: ItemList[];
}

export interface ItemList {
  items: Item[];
  /** Where a first item goes. */
  start: number;
  separator: string;
}

/** Decorators that may stand several times in one place, and so are told apart by their arguments. */
const REPEATABLE =
  /^(Index|Unique|Check|Exclusion|ForeignKey|Matches|NotEquals|Directive)$/;

/** The statements of a file other than its imports, as a tree of items. */
export function outlineOf(file: ts.SourceFile): ItemList {
  const { text } = file;
  const item = (
    key: string,
    start: number,
    end: number,
    lists: ItemList[] = [],
  ): Item => ({
    key,
    start,
    end,
    lists,
    sum: checksum(text.slice(start, end)),
  });
  const whole = (key: string, node: ts.Node, lists?: ItemList[]): Item =>
    item(key, docOf(node)?.pos ?? node.getStart(), node.end, lists);
  const docOf = (node: ts.Node): ts.CommentRange | undefined =>
    ts
      .getLeadingCommentRanges(text, node.pos)
      ?.findLast(({ pos }) => text.startsWith("/**", pos));
  const nameOf = (node: ts.NamedDeclaration): string =>
    node.name?.getText().replace(/^\[?["']|["']\]?$/g, "") ??
    ts.SyntaxKind[node.kind];

  function list(items: Item[], start: number, separator: string): ItemList {
    const counts = new Map<string, number>();
    for (const each of items) {
      const count = (counts.get(each.key) ?? 0) + 1;
      counts.set(each.key, count);
      if (count > 1) each.key += `#${count}`;
    }
    return { items, start, separator };
  }
  const single = (key: string, start: number, end: number): ItemList =>
    list([item(key, start, end)], start, " ");

  /** The comment and decorators of a node, and where the rest of it starts. */
  function prefixOf(node: ts.Node): [lists: ItemList[], rest: number] {
    const doc = docOf(node);
    const decorators =
      (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
    const decorated = decorators.map((decorator) => {
      const name = /[\w$]+/.exec(decorator.getText())![0];
      return item(
        REPEATABLE.test(name)
          ? `@${name} ${checksum(decorator.getText())}`
          : `@${name}`,
        decorator.getStart(),
        decorator.end,
      );
    });
    const after = decorators.at(-1)?.end;
    const rest =
      after === undefined
        ? node.getStart()
        : after + text.slice(after, node.end).search(/\S/);
    return [
      [
        list(
          doc ? [item("comment", doc.pos, doc.end)] : [],
          node.getStart(),
          "\n",
        ),
        list(decorated, node.getStart(), "\n"),
      ],
      rest,
    ];
  }

  function member(node: ts.NamedDeclaration): Item {
    const [lists, rest] = prefixOf(node);
    if (!ts.isMethodDeclaration(node) || !node.body)
      return whole(nameOf(node), node, [
        ...lists,
        single("signature", rest, node.end),
      ]);
    const { parameters, type, body } = node;
    const result = type
      ? [item("result", text.lastIndexOf(":", type.getStart()), type.end)]
      : [];
    // By their decorator where they have one, so that a parameter can be renamed or destructured.
    const keyOf = (parameter: ts.ParameterDeclaration): string =>
      /^@[\w$]+/.exec(parameter.getText())?.[0] ?? nameOf(parameter);
    const parameterItems = parameters.map((each) =>
      item(`parameter ${keyOf(each)}`, each.getStart(), each.end),
    );
    lists.push(
      single("name", rest, node.name.end),
      list(parameterItems, parameters.pos, ","),
      list(result, body.pos, " "),
      single("body", body.getStart(), body.end),
    );
    return whole(nameOf(node), node, lists);
  }

  function statement(node: ts.Statement): Item {
    const [lists, rest] = prefixOf(node);
    if (
      ts.isClassDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isEnumDeclaration(node)
    ) {
      const members = list(
        [...node.members].map(member),
        node.members.pos,
        ts.isEnumDeclaration(node) ? "," : "\n\n",
      );
      return whole(nameOf(node), node, [
        ...lists,
        single("heading", rest, node.members.pos),
        members,
      ]);
    }
    const parts = [...lists, single("code", rest, node.end)];
    if (ts.isTypeAliasDeclaration(node))
      return whole(`type ${nameOf(node)}`, node, parts);
    if (ts.isVariableStatement(node))
      return whole(
        `const ${nameOf(node.declarationList.declarations[0]!)}`,
        node,
        parts,
      );
    if (
      ts.isExpressionStatement(node) &&
      ts.isCallExpression(node.expression)
    ) {
      const { expression, arguments: args } = node.expression;
      return whole(
        `${expression.getText()}(${args[0] && ts.isIdentifier(args[0]) ? args[0].text : ""})`,
        node,
        parts,
      );
    }
    return whole(`statement ${checksum(node.getText())}`, node);
  }

  const imports = file.statements.filter(ts.isImportDeclaration);
  return list(
    file.statements
      .filter((node) => !ts.isImportDeclaration(node))
      .map(statement),
    imports.at(-1)?.end ?? 0,
    "\n\n",
  );
}

export function parseTypeScript(text: string): ts.SourceFile {
  return ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
}

/** The checksum of every item by its path: what a manifest keeps of a generated file. */
export function sumsOf(
  { items }: ItemList,
  prefix = "",
  sums: Record<string, string> = {},
): Record<string, string> {
  for (const { key, sum, lists } of items) {
    sums[`${prefix}/${key}`] = sum;
    for (const inner of lists) sumsOf(inner, `${prefix}/${key}`, sums);
  }
  return sums;
}
