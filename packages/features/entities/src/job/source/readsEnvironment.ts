import { ts } from "ts-morph";
import { declarationOf, type SchemaNodes } from "./schemaNodes";

/** Whether an expression takes its value from environment variables as its module loads, or as it is called. */
export function readsEnvironment(
  option: ts.Node,
  nodes: SchemaNodes,
  isOptionCalled: boolean,
): boolean {
  function reads(node: ts.Node, seen: Set<ts.Node>, isCalled = false): boolean {
    if (
      seen.has(node) ||
      (ts.isFunctionLike(node) && !isCalled) ||
      ts.isTypeNode(node)
    )
      return false;
    seen.add(node);
    if (
      ts.isPropertyAccessExpression(node) &&
      /^(process|import\.meta)\.env$/.test(node.getText())
    )
      return true;
    const origin = nodes.origin(node);
    if (origin !== node) return reads(origin, seen, isCalled);
    if (ts.isCallExpression(node) && reads(node.expression, seen, true))
      return true;
    const declaration = declarationOf(node, nodes.checker);
    // As in `const { PREFIX } = process.env`.
    if (declaration && ts.isBindingElement(declaration))
      return reads(ts.walkUpBindingElementsAndPatterns(declaration), seen);
    if (
      declaration &&
      (ts.isExportAssignment(declaration) ||
        ts.isFunctionDeclaration(declaration))
    )
      return reads(declaration, seen, isCalled);
    return ts.forEachChild(node, (child) => reads(child, seen)) === true;
  }

  return reads(option, new Set(), isOptionCalled);
}
