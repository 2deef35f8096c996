// The ways in which code puts a schema together from documents.

import { ts } from "ts-morph";
import { Imported, type CodeFile } from "./codeFile";

export const methodOf = (node: ts.Node): string | undefined =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name.text
    : undefined;

/** What an expression puts together. */
export function itemsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (!ts.isCallExpression(node)) return [];
  if (/^(concat|push|unshift)$/.test(methodOf(node) ?? ""))
    return [
      (node.expression as ts.PropertyAccessExpression).expression,
      ...node.arguments,
    ];
  return (node.expression as ts.Identifier).text === "extendSchema"
    ? node.arguments
    : [];
}

export const isTagCall = (node: ts.Node): boolean =>
  ts.isCallExpression(node) &&
  (methodOf(node) ?? (node.expression as ts.Identifier).text) === "gql";

/** Whether something that is no template may well be a document: `gql(text)`, `require(path)`, or a package's `typeDefs`. */
export function isComputedDocument(node: ts.Node, code: CodeFile): boolean {
  if (ts.isCallExpression(node))
    return (
      isTagCall(node) ||
      ((node.expression as ts.Identifier).text === "require" &&
        !(code.originOf(node) instanceof Imported))
    );
  const { parent } = node;
  const isTypeDefs =
    parent &&
    ts.isPropertyAssignment(parent) &&
    parent.initializer === node &&
    (parent.name as ts.Identifier).text === "typeDefs";
  return isTypeDefs && code.originOf(node) instanceof Imported;
}
