// An option is copied as it is written only if running that text again would give the value that the schema has.

import { ts } from "ts-morph";
import { declarationOf } from "./schemaNodes";

/** Whether any of the files sets an option of this name after its object is made. */
export function isSetLater(
  option: string,
  files: readonly ts.SourceFile[],
): boolean {
  const assignment = new RegExp(
    String.raw`(?<!\bthis|\bexports)(\.${option}|\[["']${option}["']\])!?\s*(\?\?|\|\||&&)?=(?!=)|Object\.assign\([^;]*\b${option}\s*[:,}]`,
  );
  return files.some(({ text }) => assignment.test(text));
}

/** Whether an expression reads a `let` at once, and not in a function. By the time that a class loads, it may have changed. */
export function readsVariable(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  if (!ts.isIdentifier(node))
    return (
      ts.forEachChild(node, (child) => readsVariable(child, checker)) === true
    );
  const declaration = declarationOf(node, checker);
  return (
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    !declaration.getSourceFile().isDeclarationFile &&
    !(declaration.parent.flags & ts.NodeFlags.Const)
  );
}
