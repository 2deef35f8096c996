// Shortcuts for the layouts that nearly all generated code has. Each gives the text that the layout
// engine would, or undefined to leave the decision to it. The differential test holds both to Prettier.
import {
  isList,
  isNode,
  isObjectLiteral,
  type Call,
  type Expression,
} from "../expressions";
import { isIdentifierName } from "../identifiers";
import { KIND } from "../symbols";
import type { TypeNode } from "../types";
import type { PrintContext } from "./context";
import { fits, isPrintableAscii, padding } from "./style";
import { numberLiteral, stringLiteral } from "./text";

function joined<T>(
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
    case "call":
      inner =
        value.args.length > 1
          ? undefined
          : joined(value.args, ", ", flatExpression, context);
      return inner === undefined
        ? undefined
        : `${value.isNew ? "new " : ""}${context.scope.nameOf(value.callee)}(${inner})`;
    default:
      return undefined;
  }
}

type Entry = { key: string; value: Expression; text: string; pair: string };

function flatEntries(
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

function flatObject(
  entries: readonly Entry[],
  { style }: PrintContext,
): string {
  if (entries.length === 0) return "{}";
  let inner = entries[0]!.pair;
  for (let index = 1; index < entries.length; index++)
    inner += `, ${entries[index]!.pair}`;
  return style.bracketSpacing ? `{ ${inner} }` : `{${inner}}`;
}

/** An object with each entry on a line of its own. Its braces are at `depth`. */
function brokenObject(
  entries: readonly Entry[],
  depth: number,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  let result = "{";
  const newLine = `\n${padding(depth + 1, style)}`;
  for (let index = 0; index < entries.length; index++) {
    const { key, value, text, pair } = entries[index]!;
    const comma =
      index < entries.length - 1 || style.trailingComma !== "none" ? "," : "";
    let line = pair;
    if (!fits(line + comma, depth + 1, style)) {
      if (typeof value === "string" && isPrintableAscii(line, style)) {
        if (key.length >= style.tabWidth + 3)
          line = `${key}:\n${padding(depth + 2, style)}${text}`;
      } else {
        const isObject =
          text.length > 2 &&
          isObjectLiteral(value) &&
          isPrintableAscii(line, style) &&
          fits(`${key}: {`, depth + 1, style);
        const inner =
          isObject &&
          brokenObject(flatEntries(value, context)!, depth + 1, context);
        if (!inner) return undefined;
        line = `${key}: ${inner}`;
      }
    }
    result += newLine + line + comma;
  }
  return `${result}\n${padding(depth, style)}}`;
}

/**
 * A call on one line, or with only its options object or its one string broken off, between `before` and `after`.
 * Outside a decorator, Prettier would also break up several functions.
 */
export function quickCall(
  { callee, args, isNew }: Call,
  before: string,
  after: string,
  depth: number,
  context: PrintContext,
): string | undefined {
  if (
    before !== "@" &&
    args.filter((argument) => isNode(argument) && argument[KIND] === "arrow")
      .length > 1
  )
    return undefined;
  const last = args.at(-1);
  const hasOptions = isObjectLiteral(last);
  const leading = joined(
    hasOptions ? args.slice(0, -1) : args,
    ", ",
    flatExpression,
    context,
  );
  if (leading === undefined) return undefined;
  const head = `${before}${isNew ? "new " : ""}${context.scope.nameOf(callee)}(${leading}${hasOptions && args.length > 1 ? ", " : ""}`;
  const entries = hasOptions ? flatEntries(last, context) : [];
  if (!entries) return undefined;

  const flat = `${head}${hasOptions ? flatObject(entries, context) : ""})${after}`;
  if (fits(flat, depth, context.style)) return flat;
  if (
    before !== "@" &&
    args.length === 1 &&
    typeof last === "string" &&
    isPrintableAscii(flat, context.style)
  ) {
    const { style } = context;
    const comma = style.trailingComma === "all" ? "," : "";
    return `${head.slice(0, -leading.length)}\n${padding(depth + 1, style)}${leading}${comma}\n${padding(depth, style)})${after}`;
  }
  // With other characters in it, the text may fit after all: only the layout engine knows their width.
  const canHug =
    entries.length > 0 &&
    !isObjectLiteral(args.at(-2)) &&
    fits(`${head}{`, depth, context.style) &&
    isPrintableAscii(flat, context.style);
  const options = canHug && brokenObject(entries, depth, context);
  return options ? `${head}${options})${after}` : undefined;
}
