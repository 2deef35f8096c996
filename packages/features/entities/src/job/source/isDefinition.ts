import { ts } from "ts-morph";
import { readsVariable } from "./loadTime";
import { declarationOf, type SchemaNodes } from "./schemaNodes";

/**
 * Whether an expression defines a transformer, an enum or a function, or names such a definition. Its value then says
 * all that its source does. Any other expression, such as a condition or a call, may give another value in another run.
 */
export function isDefinition(node: ts.Node, nodes: SchemaNodes): boolean {
  const { checker } = nodes;
  if (readsVariable(node, checker)) return false;
  const origin = nodes.origin(node);
  if (ts.isArrayLiteralExpression(origin))
    return origin.elements.every((item) => isDefinition(item, nodes));
  if (
    ts.isObjectLiteralExpression(origin) ||
    ts.isNewExpression(origin) ||
    ts.isFunctionLike(origin) ||
    ts.isClassLike(origin)
  )
    return true;
  const declaration = declarationOf(
    ts.isPropertyAccessExpression(origin) ? origin.name : origin,
    checker,
  );
  const exported = declaration && exportedValue(declaration);
  if (exported) return isDefinition(exported, nodes);
  return (
    declaration !== undefined &&
    (ts.isEnumDeclaration(declaration) ||
      ts.isFunctionLike(declaration) ||
      ts.isClassLike(declaration) ||
      // A package's code is not at hand, and its export is imported as it is.
      declaration.getSourceFile().isDeclarationFile)
  );
}

/** The value behind a default export, or behind an export of CommonJS. */
function exportedValue(node: ts.Node): ts.Node | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  return [node, node.parent].find(ts.isBinaryExpression)?.right;
}
