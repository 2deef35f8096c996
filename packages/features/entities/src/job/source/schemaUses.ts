// A class is no `EntitySchema` and has no `options`, so code that relies on either breaks when it is given the class.

import type { Reporter } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { locationOf } from "./locationOf";
import { isNewSchema, namesSchemaClass, type SchemaNodes } from "./schemaNodes";

/** Warns of each such use in `file`. `loaded` are the modules of this run; a schema from another one is not being replaced. */
export function warnOfSchemaUses(
  file: ts.SourceFile,
  loaded: readonly ts.SourceFile[],
  nodes: SchemaNodes,
  report: Reporter,
): void {
  const isSchemaType = (node: ts.Node): boolean =>
    nodes.checker.getTypeAtLocation(node).getNonNullableType().symbol?.name ===
    "EntitySchema";
  const isReplaced = (node: ts.Node): boolean => {
    if (!isSchemaType(node)) return false;
    const origin = nodes.origin(node);
    return !isNewSchema(origin) || loaded.includes(origin.getSourceFile());
  };
  const warn = (node: ts.Node, message: string, fix: string): void =>
    report.warning("inexpressible", message, {
      location: locationOf(node),
      fix,
    });

  function visit(node: ts.Node): void {
    // What makes a schema goes away with it.
    if (isNewSchema(node) || makesSchema(node)) return;
    const written = holderOfOptions(node);
    const holder = [written, withoutCasts(written)].find(
      (each) => each && isReplaced(each),
    );
    const tested = testedForSchema(node);
    if (holder)
      warn(
        node,
        `${holder.getText()} will have no options once it is a class.`,
        `Use dataSource.getMetadata(${holder.getText()}), which has the name, tableName, columns and relations once the DataSource is initialised.`,
      );
    else if (isSchemaReference(node) && !takesClasses(node))
      warn(
        node,
        `A class does not fit the type ${node.getText()}.`,
        `Use EntityTarget<${node.typeArguments?.[0]?.getText() ?? "ObjectLiteral"}>, which takes both.`,
      );
    else if (tested)
      warn(
        node,
        "A class is no instance of EntitySchema.",
        `Use dataSource.hasMetadata(${tested.getText()}), once the DataSource is initialised.`,
      );
    ts.forEachChild(node, visit);
  }
  visit(file);
}

function isSchemaReference(
  node: ts.Node,
): node is ts.TypeReferenceNode | ts.ImportTypeNode {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node) && !node.isTypeOf
      ? node.qualifier
      : undefined;
  return name !== undefined && namesSchemaClass(name);
}

/** A constant whose value is a new schema, or a function that returns one. */
function makesSchema(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node))
    return node.initializer !== undefined && isNewSchema(node.initializer);
  const body =
    ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : body;
  const result = last && ts.isReturnStatement(last) ? last.expression : last;
  return result ? isNewSchema(result) : false;
}

/** The `a` of `a.options`, `typeof a.options`, `a["options"]` or `const { options } = a`. */
function holderOfOptions(node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === "options" ? node.expression : undefined;
  if (ts.isQualifiedName(node))
    return node.right.text === "options" ? node.left : undefined;
  if (ts.isElementAccessExpression(node))
    return /^.options.$/.test(node.argumentExpression.getText())
      ? node.expression
      : undefined;
  return ts.isBindingElement(node) &&
    (node.propertyName ?? node.name).getText() === "options"
    ? node.parent.parent.initializer
    : undefined;
}

function withoutCasts(node: ts.Node | undefined): ts.Node | undefined {
  return node && (ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    ? withoutCasts(node.expression)
    : node;
}

/** The `a` of `a instanceof EntitySchema` or `InstanceChecker.isEntitySchema(a)`. */
function testedForSchema(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node))
    return node.expression.getText().endsWith("InstanceChecker.isEntitySchema")
      ? node.arguments[0]
      : undefined;
  return ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
    namesSchemaClass(node.right)
    ? node.left
    : undefined;
}

/** As in `Function | EntitySchema`, which is how TypeORM itself lists entities. */
function takesClasses({ parent }: ts.Node): boolean {
  return (
    ts.isUnionTypeNode(parent) &&
    parent.types.some((each) =>
      /^\(?(Function|ObjectType|EntityTarget|new)\b/.test(each.getText()),
    )
  );
}
