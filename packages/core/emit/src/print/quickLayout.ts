// Shortcuts for the layouts that nearly all generated code has. Each gives the text that the layout
// engine would, or undefined to leave the decision to it. The differential test holds both to Prettier.
import {
  isList,
  isNode,
  isObjectLiteral,
  type Call,
  type Expression,
} from "../expressions";
import { KIND } from "../symbols";
import type { TypeNode } from "../types";
import type { PrintContext } from "./context";
import {
  flatEntries,
  flatExpression,
  flatObject,
  flatType,
  joined,
  type Entry,
} from "./quickText";
import { fits, isPrintableAscii, padding } from "./style";

const isSymbol = (value: Expression): boolean =>
  isNode(value) && value[KIND] === "symbol";

/** For a value that has a flat form: an object or a list of names, with each item on a line of its own. `end` only counts for the width. */
function brokenValue(
  start: string,
  value: Expression,
  end: string,
  depth: number,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  if (isNode(value) && value[KIND] === "cast") {
    const list = brokenValue(start, value.value, end, depth, context);
    return list && `${list} as const`;
  }
  if (isNode(value) && value[KIND] === "arrow" && !value.parameter) {
    const { body } = value;
    if (isList(body))
      return brokenValue(`${start}() => `, body, end, depth, context);
    if (
      !isNode(body) ||
      body[KIND] !== "cast" ||
      !fits(`${start}() =>`, depth, style)
    )
      return undefined;
    const flat = flatExpression(body, context)!;
    const text = fits(flat + end, depth + 1, style)
      ? flat
      : brokenValue("", body, end, depth + 1, context);
    return text && `${start}() =>\n${padding(depth + 1, style)}${text}`;
  }
  if (!fits(`${start}{`, depth, style)) return undefined;
  if (isObjectLiteral(value)) {
    const entries = flatEntries(value, context);
    const object = entries?.length && brokenObject(entries, depth, context);
    return object ? start + object : undefined;
  }
  if (!isList(value) || value.length === 0 || !value.every(isSymbol))
    return undefined;
  const newLine = `\n${padding(depth + 1, style)}`;
  const comma = style.trailingComma === "none" ? "" : ",";
  return `${start}[${newLine}${joined(value, `,${newLine}`, flatExpression, context)}${comma}\n${padding(depth, style)}]`;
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
    let line: string | undefined = pair;
    if (!fits(pair + comma, depth + 1, style)) {
      if (!isPrintableAscii(pair, style)) return undefined;
      if (typeof value !== "string")
        line = brokenValue(`${key}: `, value, comma, depth + 1, context);
      else if (key.length >= style.tabWidth + 3)
        line = `${key}:\n${padding(depth + 2, style)}${text}`;
      if (line === undefined) return undefined;
    }
    result += newLine + line + comma;
  }
  return `${result}\n${padding(depth, style)}}`;
}

/** After `start`, which ends in ` = `: an object, a list, or a call with one object. */
export function quickAssignment(
  start: string,
  value: Expression,
  end: string,
  depth: number,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  if (isNode(value) && value[KIND] === "call")
    return value.args.length === 1 && isObjectLiteral(value.args[0])
      ? quickCall(value, start, end, depth, context)
      : undefined;
  const text = flatExpression(value, context);
  if (text === undefined || !isPrintableAscii(text, style)) return undefined;
  if (fits(start + text + end, depth, style)) return start + text + end;
  const broken = brokenValue(start, value, end, depth, context);
  return broken && broken + end;
}

/** On one line, or a union of names with each on its own. */
export function quickAlias(
  title: string,
  type: TypeNode,
  end: string,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  const text = flatType(type, context);
  if (text === undefined || !isPrintableAscii(text, style)) return undefined;
  if (fits(`${title} = ${text}${end}`, 0, style))
    return `${title} = ${text}${end}`;
  if (
    typeof type === "string" ||
    type.kind !== "union" ||
    !type.members.every(
      (each) =>
        typeof each === "object" && each.kind === "reference" && !each.args,
    )
  )
    return undefined;
  const newLine = `\n${padding(1, style)}`;
  return fits(text + end, 1, style)
    ? `${title} =${newLine}${text}${end}`
    : `${title} =${newLine}| ${joined(type.members, `${newLine}| `, flatType, context)}${end}`;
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
