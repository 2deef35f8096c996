import type { ObjectPath } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { declarationOf, type SchemaNodes } from "./schemaNodes";

/** The options of a schema whose value is taken from environment variables as its module loads. */
export function environmentReads(
  options: ts.Node,
  nodes: SchemaNodes,
): ObjectPath[] {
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

  function pathsIn(given: ts.Node, path: ObjectPath): ObjectPath[] {
    const node = nodes.origin(given);
    if (!ts.isObjectLiteralExpression(node))
      return reads(node, new Set()) ? [path] : [];
    return node.properties.flatMap((property) => {
      if (ts.isSpreadAssignment(property))
        return pathsIn(property.expression, path);
      const key = (property.name as ts.Identifier).text;
      // These stay code, or are other schemas.
      if (["transformer", "target", "schema"].includes(key) && path.length > 0)
        return [];
      const value = nodes.at(node, [key]);
      return value ? pathsIn(value, [...path, key]) : [];
    });
  }
  return pathsIn(options, []);
}
