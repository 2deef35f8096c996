import type { ObjectPath } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { isMember } from "../../isMember";
import { namesIn } from "./namesIn";
import { declarationOf, type SchemaNodes } from "./schemaNodes";

/** One value in the source of a schema. */
export interface Part {
  /** A spread that is a part of its own has the path of what it is spread into. */
  path: ObjectPath;
  /** The expression, as it is written at that place. */
  node: ts.Node;
  /** The property or list item that it is written in. */
  holder: ts.Node;
  /** Nothing within it is a part of its own. */
  isLeaf: boolean;
}

/** These options are one value, even where that is an object or a list. */
const WHOLE =
  /^(default|enum|transformer|orderBy|cascade|schema|target|base|\w*[cC]olumnNames)$/;

/** All parts of a schema's options, through constants and spreads. */
export function partsOf(options: ts.Node, nodes: SchemaNodes): Part[] {
  const parts: Part[] = [];

  /** What a literal holds, by key or index. The last of a key wins, as it does at run time. */
  function gather(
    literal: ts.Node,
    path: ObjectPath,
    into: Map<string | number, [ts.Node, ts.Node]>,
  ): void {
    const isList = ts.isArrayLiteralExpression(literal);
    for (const holder of isList
      ? literal.elements
      : (literal as ts.ObjectLiteralExpression).properties) {
      if (ts.isSpreadAssignment(holder) || ts.isSpreadElement(holder)) {
        const inner = nodes.origin(holder.expression);
        const isKnown = inner.kind === literal.kind;
        if (isKnown) gather(inner, path, into);
        if (!isKnown || isSharedOptions(holder, path))
          parts.push({ path, node: holder.expression, holder, isLeaf: true });
      } else if (isList) into.set(into.size, [holder, holder]);
      else if (ts.isShorthandPropertyAssignment(holder))
        into.set(holder.name.text, [holder.name, holder]);
      else {
        const { name, initializer = holder } = holder as ts.PropertyAssignment;
        const key = keyOf(name, nodes.checker);
        // A method or a getter has no initializer, and is its own value.
        if (key !== undefined) into.set(key, [initializer, holder]);
        else parts.push({ path, node: name, holder, isLeaf: true });
      }
    }
  }

  /** An exported constant outlives the schemas, so its owner expects the class to follow it. Whole columns are moved, not shared. */
  function isSharedOptions(
    spread: ts.SpreadAssignment | ts.SpreadElement,
    path: ObjectPath,
  ): boolean {
    const [name] = namesIn(spread.expression, nodes.checker);
    const declaration = name && declarationOf(name, nodes.checker);
    return (
      ts.isSpreadAssignment(spread) &&
      path.length !== 1 &&
      !nodes.at(spread.expression, ["columns"]) &&
      declaration !== undefined &&
      (declaration.getSourceFile() !== spread.getSourceFile() ||
        (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !==
          0)
    );
  }

  function visit(node: ts.Node, holder: ts.Node, path: ObjectPath): void {
    const literal = nodes.origin(node);
    const isLeaf =
      !(
        ts.isObjectLiteralExpression(literal) ||
        ts.isArrayLiteralExpression(literal)
      ) ||
      (!isMember(path) && WHOLE.test(String(path.at(-1))));
    parts.push({ path, node, holder, isLeaf });
    if (isLeaf) return;
    const children = new Map<string | number, [ts.Node, ts.Node]>();
    gather(literal, path, children);
    for (const [key, child] of children) visit(...child, [...path, key]);
  }

  visit(options, options, []);
  return parts;
}

function keyOf(
  name: ts.PropertyName,
  checker: ts.TypeChecker,
): string | undefined {
  if (!ts.isComputedPropertyName(name)) return name.text;
  const type = checker.getTypeAtLocation(name.expression);
  return type.isStringLiteral() ? type.value : undefined;
}
