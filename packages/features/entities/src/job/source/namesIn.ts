import { ts } from "ts-morph";
import { declarationOf } from "./schemaNodes";

/** The values that an expression takes from outside itself. The language's own, such as `Object`, do not count. */
export function namesIn(
  root: ts.Node,
  checker: ts.TypeChecker,
): ts.Identifier[] {
  const names: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node)) return;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent } = node;
    const isKey =
      (parent as ts.NamedDeclaration).name === node &&
      !ts.isShorthandPropertyAssignment(parent);
    const declaration = declarationOf(node, checker);
    const isInside = ts.findAncestor(declaration, (each) => each === root);
    const isBuiltIn =
      node.text in globalThis &&
      (declaration?.getSourceFile().isDeclarationFile ?? true);
    if (!isKey && !isInside && !isBuiltIn) names.push(node);
  };
  visit(root);
  return names;
}
