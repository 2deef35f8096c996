import { ts } from "ts-morph";

const CHANGING_METHODS =
  /^(set|add|delete|clear|push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)([A-Z]\w*)?$/;
const CHANGING_FUNCTIONS = /^(Object|Reflect)\.(assign|set|define|delete)/;

/** Whether any of the files may change the object that a declaration names, so that its declaration does not say all of it. */
export function isChanged(
  declaration: ts.Declaration,
  files: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
  except?: ts.Node,
): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name)) return false;
  const type = checker.getTypeAtLocation(name);
  const isPrimitive = (type.isUnion() ? type.types : [type]).every(
    ({ flags }) =>
      !(
        flags &
        (ts.TypeFlags.Object |
          ts.TypeFlags.Intersection |
          ts.TypeFlags.Any |
          ts.TypeFlags.Unknown)
      ),
  );
  if (isPrimitive) return false;

  const isUse = (node: ts.Node): boolean => {
    if (node === name || !ts.isIdentifier(node) || node.text !== name.text)
      return false;
    const symbol = checker.getSymbolAtLocation(node);
    const meant =
      symbol && symbol.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : symbol;
    return meant?.declarations?.includes(declaration) === true;
  };
  const changes = (use: ts.Node): boolean => {
    let node = use;
    while (isAround(node.parent, node)) node = node.parent;
    const { parent } = node;
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return (
        parent.left === node &&
        kind >= ts.SyntaxKind.FirstAssignment &&
        kind <= ts.SyntaxKind.LastAssignment
      );
    }
    if (
      ts.isPrefixUnaryExpression(parent) ||
      ts.isPostfixUnaryExpression(parent)
    )
      return [
        ts.SyntaxKind.PlusPlusToken,
        ts.SyntaxKind.MinusMinusToken,
      ].includes(parent.operator);
    if (ts.isVariableDeclaration(parent))
      return (
        parent !== declaration &&
        isChanged(parent, [parent.getSourceFile()], checker)
      );
    if (!ts.isCallExpression(parent)) return ts.isDeleteExpression(parent);
    if (parent.expression !== node)
      return (
        isForEffect(parent) ||
        (parent.arguments[0] === node &&
          CHANGING_FUNCTIONS.test(parent.expression.getText()))
      );
    const method = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : undefined;
    return (
      method !== undefined &&
      (CHANGING_METHODS.test(method) ||
        (method !== "forEach" && isForEffect(parent)))
    );
  };
  const visit = (node: ts.Node): boolean | undefined =>
    node !== except &&
    (isUse(node) ? changes(node) : ts.forEachChild(node, visit));
  return files.some((file) => file.text.includes(name.text) && visit(file));
}

/** Whether `outer` is still the same object, or a part of it. */
function isAround(outer: ts.Node, inner: ts.Node): boolean {
  return (
    (ts.isPropertyAccessExpression(outer) ||
      ts.isElementAccessExpression(outer) ||
      ts.isParenthesizedExpression(outer) ||
      ts.isAsExpression(outer) ||
      ts.isNonNullExpression(outer)) &&
    outer.expression === inner
  );
}

function isForEffect(call: ts.CallExpression): boolean {
  const { parent } = ts.isAwaitExpression(call.parent) ? call.parent : call;
  return (
    ts.isExpressionStatement(parent) &&
    !call.expression.getText().startsWith("console.")
  );
}
