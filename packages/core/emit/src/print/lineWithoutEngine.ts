// This stands in for `printExpression`, `printType` and Prettier's layout engine where code goes on one line. Each function
// gives the text that they would if it fits, which the caller checks, or undefined to leave the decision to them.
import {
  isList,
  isNode,
  isObjectLiteral,
  type Cast,
  type Expression,
} from "../expressions";
import { isIdentifierName } from "../identifiers";
import { KIND } from "../symbols";
import type { TypeNode } from "../types";
import type { PrintContext } from "./context";
import { numberLiteral, stringLiteral } from "./text";

export function joined<T>(
  items: readonly T[],
  separator: string,
  textOf: (item: T, context: PrintContext) => string | undefined,
  context: PrintContext,
): string | undefined {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    const item = textOf(items[index]!, context);
    if (item === undefined) return undefined;
    text += index === 0 ? item : separator + item;
  }
  return text;
}

/** A type on one line. */
export function flatType(
  type: TypeNode,
  context: PrintContext,
): string | undefined {
  if (typeof type === "string") return type;
  let inner: string | undefined;
  switch (type.kind) {
    case "reference":
      if (!type.args) return context.scope.nameOf(type.symbol);
      inner = joined(type.args, ", ", flatType, context);
      return inner && `${context.scope.nameOf(type.symbol)}<${inner}>`;
    case "deferred":
      inner = flatType(type.type, context);
      return inner && `${context.scope.deferredAlias}<${inner}>`;
    case "array":
      inner = flatType(type.item, context);
      return (
        inner &&
        (typeof type.item === "object" && type.item.kind === "union"
          ? `(${inner})[]`
          : `${inner}[]`)
      );
    case "union":
      return joined(type.members, " | ", flatType, context);
    case "literal":
      return flatExpression(type.value, context);
    default:
      return undefined;
  }
}

/** An expression on one line, unless it has a form that Prettier may break however short it is. */
export function flatExpression(
  value: Expression,
  context: PrintContext,
): string | undefined {
  if (typeof value === "string") return stringLiteral(value, context.style);
  if (typeof value === "number") return numberLiteral(value);
  if (typeof value !== "object" || value === null)
    return typeof value === "bigint" ? `${value}n` : String(value);
  let inner: string | undefined;
  if (isList(value)) {
    if (value.length > 1 && typeof value[0] === "object" && !isNode(value[0]))
      return undefined;
    inner = joined(value, ", ", flatExpression, context);
    return inner === undefined ? undefined : `[${inner}]`;
  }
  if (!isNode(value)) {
    const entries = flatEntries(value, context);
    return entries && flatObject(entries, context);
  }
  switch (value[KIND]) {
    case "symbol":
      return context.scope.nameOf(value);
    case "parameter":
      return value.name;
    case "member":
      return isIdentifierName(value.key)
        ? `${flatExpression(value.object, context)}.${value.key}`
        : undefined;
    case "arrow": {
      const { parameter, body } = value;
      inner = isObjectLiteral(body) ? undefined : flatExpression(body, context);
      return (
        inner &&
        `${parameter && context.style.arrowParens === "avoid" ? parameter.name : `(${parameter?.name ?? ""})`} => ${inner}`
      );
    }
    case "cast":
      inner = isConstList(value)
        ? flatExpression(value.value, context)
        : undefined;
      return inner && `${inner} as const`;
    case "call":
      inner =
        value.args.length > 1 || value.isPure
          ? undefined
          : joined(value.args, ", ", flatExpression, context);
      return inner === undefined
        ? undefined
        : `${value.isNew ? "new " : ""}${context.scope.nameOf(value.callee)}(${inner})`;
    default:
      return undefined;
  }
}

const isConstList = ({ value, type }: Cast): boolean =>
  isList(value) &&
  typeof type === "object" &&
  type.kind === "reference" &&
  type.symbol.name === "const";

export type Entry = {
  key: string;
  value: Expression;
  text: string;
  pair: string;
};

export function flatEntries(
  object: Readonly<Record<string, Expression>>,
  context: PrintContext,
): Entry[] | undefined {
  const entries: Entry[] = [];
  for (const key in object) {
    const value = object[key];
    if (value === undefined) continue;
    const text = flatExpression(value, context);
    if (text === undefined || key === "__proto__" || !isIdentifierName(key))
      return undefined;
    entries.push({ key, value, text, pair: `${key}: ${text}` });
  }
  return entries;
}

export function flatObject(
  entries: readonly Entry[],
  { style }: PrintContext,
): string {
  if (entries.length === 0) return "{}";
  let inner = entries[0]!.pair;
  for (let index = 1; index < entries.length; index++)
    inner += `, ${entries[index]!.pair}`;
  return style.bracketSpacing ? `{ ${inner} }` : `{${inner}}`;
}
