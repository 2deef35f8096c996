import { fail } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { Imported, isWrapper, type CodeFile, type Origin } from "./codeFile";
import { looksLikeSdl, NEEDS_RUN } from "./source";

export type Literal = ts.StringLiteral | ts.TemplateLiteral;

export const MARKER_LINE: RegExp = /^\s*#\s?graphql[ \t]*(?=\n)/;

export const isLiteral = (node: Origin): node is Literal =>
  node !== undefined &&
  !(node instanceof Imported) &&
  (ts.isStringLiteral(node) || ts.isTemplateLiteral(node));

export const textsOf = (node: Literal): string[] =>
  ts.isTemplateExpression(node)
    ? [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)]
    : [node.text];

/** Whether its parent makes other text of a node: `a + b`, `a.replace(…)`, String.raw. */
function isOperand(node: ts.Node): boolean {
  const { parent } = node;
  return (
    (ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.PlusToken) ||
    (ts.isPropertyAccessExpression(parent) &&
      !/^trim/.test(parent.name.text)) ||
    (ts.isTaggedTemplateExpression(parent) &&
      parent.tag.getText() === "String.raw")
  );
}

/** The strings and templates that a file says are GraphQL, in order. */
export function markedLiterals(code: CodeFile): Literal[] {
  const isTag = (node: ts.Node): boolean => {
    // As in `(0, tag_1.gql)`, which compilers write.
    if (isWrapper(node)) return isTag(node.expression);
    if (ts.isBinaryExpression(node)) return isTag(node.right);
    const origin = ts.isIdentifier(node) ? code.originOf(node) : undefined;
    const { text } = (
      ts.isPropertyAccessExpression(node) ? node.name : node
    ) as ts.Identifier;
    return (
      text === "gql" ||
      text === "graphql" ||
      (ts.isPropertyAccessExpression(node) &&
        /^graphql_?tag\w*\.default$/i.test(node.getText())) ||
      (origin instanceof Imported &&
        (origin.name === "gql" ||
          (origin.specifier === "graphql-tag" && origin.name === "default")))
    );
  };
  const isMarked = (node: ts.Node): boolean => {
    const { parent } = node;
    return (
      (ts.isTaggedTemplateExpression(parent) && isTag(parent.tag)) ||
      (ts.isCallExpression(parent) &&
        parent.arguments[0] === node &&
        isTag(parent.expression)) ||
      /\/\*\*?\s*(graphql|gql)\s*\*\/\s*$/i.test(
        code.file.text.slice(node.pos, node.getStart()),
      )
    );
  };
  const passed = new Set(
    code.nodes.flatMap((node) =>
      ts.isCallExpression(node) && isTag(node.expression)
        ? [code.originOf(node.arguments[0])]
        : [],
    ),
  );

  const marked = code.nodes.filter((node): node is Literal => {
    // `graphql("/path")` is a server's middleware.
    if (!isLiteral(node) || (ts.isStringLiteral(node) && !/\s/.test(node.text)))
      return false;
    const around: ts.Node[] = [node];
    for (let at: ts.Node = node; isWrapper(at.parent) || isOperand(at);)
      around.push((at = at.parent));
    const text = textsOf(node).join("X");
    if (
      !MARKER_LINE.test(text) &&
      !around.some((each) => passed.has(each) || isMarked(each))
    )
      return false;
    if (!around.some(isOperand)) return true;
    if (looksLikeSdl(text)) refuseChange(code, node);
    return false;
  });
  const schemas = new Set<Origin>(
    marked.filter((node) => looksLikeSdl(textsOf(node).join("X"))),
  );
  for (const node of schemas.size > 0 ? code.nodes : [])
    if (ts.isIdentifier(node) && isChangedAt(node, schemas, code))
      refuseChange(code, node);

  // A plain template that puts one of them together with more of a schema is one too.
  const joins = (node: ts.Node): boolean => {
    if (
      !ts.isTemplateExpression(node) ||
      ts.isTaggedTemplateExpression(node.parent)
    )
      return false;
    const rest = textsOf(node).join(" ");
    return (
      (rest.trim() === "" || looksLikeSdl(rest)) &&
      node.templateSpans.some(({ expression }) =>
        schemas.has(code.originOf(expression)),
      )
    );
  };
  const known = new Set<ts.Node>(marked);
  return code.nodes.filter(
    (node): node is Literal => known.has(node) || joins(node),
  );
}

/** Whether a variable that holds one of the texts is made into another here. */
function isChangedAt(
  name: ts.Identifier,
  texts: ReadonlySet<Origin>,
  code: CodeFile,
): boolean {
  const { parent } = name;
  if (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken
  )
    return [...texts].some(
      (text) =>
        ((text as Literal).parent as ts.VariableDeclaration).name?.getText() ===
        name.text,
    );
  const isEdit = ts.isPropertyAccessExpression(parent)
    ? /^(replace|concat|slice|substr)/.test(parent.name.text)
    : isOperand(name);
  return isEdit && texts.has(code.originOf(name));
}

function refuseChange(code: CodeFile, node: ts.Node): never {
  fail(
    "invalid-input",
    "Only running the file would tell what becomes of this text.",
    {
      location: code.locate(node.getStart()),
      fix: NEEDS_RUN,
    },
  );
}
