import { ts } from "ts-morph";
import type { SchemaDocs } from "../../application";
import { isMember } from "../../isMember";
import {
  commentsAround,
  commentsWithin,
  docOf,
  type Comment,
} from "./comments";
import type { SchemaNodes } from "./schemaNodes";
import type { Part } from "./schemaParts";

/** A comment on or in a column or relation goes to its property, and any other in the schema to the class. `type` is its `T` or its target. */
export function schemaDocs(
  parts: readonly Part[],
  type: ts.Type | undefined,
  nodes: SchemaNodes,
): SchemaDocs {
  const commentsOf = ({ node, holder }: Part): Comment[] => {
    const origin = nodes.origin(node);
    // A constant that holds a whole column is likely to be deleted with the schemas.
    const places = ts.isObjectLiteralExpression(origin)
      ? [origin, holder]
      : [holder];
    return places
      .map(outermost)
      .flatMap((each) => [...commentsAround(each), ...commentsWithin(each)]);
  };
  const members = parts
    .filter(({ path }) => isMember(path))
    .map((part) => ({ name: part.path[1], comments: commentsOf(part) }));
  const taken = new Set(
    members.flatMap(({ comments }) => comments.map(({ id }) => id)),
  );
  return {
    ofClass: docOf([
      ...declaredComments(type?.aliasSymbol ?? type?.symbol),
      ...parts
        .filter(({ path }) => path.length <= 2 && !isMember(path))
        .flatMap(commentsOf)
        .filter(({ id }) => !taken.has(id)),
    ]),
    ofProperty(name) {
      const declared = type?.getProperty(name);
      const inherited = ts.displayPartsToString(
        declared?.getDocumentationComment(nodes.checker),
      );
      return (
        docOf([
          ...declaredComments(declared),
          ...members.flatMap((each) =>
            each.name === name ? each.comments : [],
          ),
        ]) ?? (inherited ? { text: inherited, keepsTags: true } : undefined)
      );
    },
  };
}

/** What a library says of its own types, such as `Omit`, is not about the entity. */
function declaredComments(symbol: ts.Symbol | undefined): Comment[] {
  return (symbol?.declarations ?? [])
    .filter(
      (each) =>
        ts.getNameOfDeclaration(each) &&
        !each.getSourceFile().fileName.includes("/node_modules/"),
    )
    .flatMap(commentsAround);
}

/** The statement, property or list item whose whole value an expression is. Its comments stand there. */
function outermost(node: ts.Node): ts.Node {
  const { parent } = node;
  const isWrapped =
    ts.isParenthesizedExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isCallOrNewExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isVariableDeclaration(parent) ||
    (ts.isVariableDeclarationList(parent) &&
      parent.declarations.length === 1) ||
    ts.isVariableStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isExportAssignment(parent);
  return isWrapped ? outermost(parent) : node;
}
