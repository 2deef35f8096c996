// This stands in for Prettier's layout engine (`layOut`) on the calls, assignments and aliases that nearly all generated
// code has. Each function gives the text that the engine would, or undefined to leave the decision to it. The differential
// test holds both to Prettier.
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
} from "./lineWithoutEngine";
import { hugsLastArgument, printEntry } from "./printExpression";
import { fits, isNarrow, isTooWide, layOut, padding } from "./style";

const isName = (value: Expression): boolean =>
  isNode(value) && (value[KIND] === "symbol" || value[KIND] === "member");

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
    const isPlain = isName(body);
    if (
      !(isPlain || (isNode(body) && body[KIND] === "cast")) ||
      !fits(`${start}() =>`, depth, style)
    )
      return undefined;
    const flat = flatExpression(body, context)!;
    const text =
      isPlain || fits(flat + end, depth + 1, style)
        ? flat
        : brokenValue("", body, end, depth + 1, context);
    return text && `${start}() =>\n${padding(depth + 1, style)}${text}`;
  }
  if (!fits(`${start}{`, depth, style)) return undefined;
  if (isObjectLiteral(value)) {
    const entries = flatEntries(value, context);
    return entries?.length
      ? start + brokenObject(entries, depth, context)
      : undefined;
  }
  if (!isList(value) || value.length === 0 || !value.every(isName))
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
): string {
  const { style } = context;
  let result = "{";
  const newLine = `\n${padding(depth + 1, style)}`;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    const comma =
      index < entries.length - 1 || style.trailingComma !== "none" ? "," : "";
    const line = entry.pair + comma;
    result +=
      newLine +
      (fits(line, depth + 1, style)
        ? line
        : longEntry(entry, comma, depth + 1, context));
  }
  return `${result}\n${padding(depth, style)}}`;
}

/** No entry of a broken object affects another, so the engine can take one alone. */
function longEntry(
  { key, value, text, pair }: Entry,
  comma: string,
  depth: number,
  context: PrintContext,
): string {
  const { style } = context;
  let direct: string | undefined;
  if (!isNarrow(pair, style)) direct = undefined;
  else if (typeof value !== "string")
    direct = brokenValue(`${key}: `, value, comma, depth, context);
  else if (key.length < style.tabWidth + 3) direct = pair;
  else direct = `${key}:\n${padding(depth + 1, style)}${text}`;
  return direct === undefined
    ? layOut([printEntry(key, value, context), comma], depth, style)
    : direct + comma;
}

/** After `start`, which ends in ` = `: an object, a list, or a call with one object. */
export function assignmentWithoutEngine(
  start: string,
  value: Expression,
  end: string,
  depth: number,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  if (isNode(value) && value[KIND] === "call")
    return value.args.length === 1 && isObjectLiteral(value.args[0])
      ? callWithoutEngine(value, start, end, depth, context)
      : undefined;
  const text = flatExpression(value, context);
  if (text === undefined || !isNarrow(text, style)) return undefined;
  if (fits(start + text + end, depth, style)) return start + text + end;
  if (isNode(value) && value[KIND] === "member")
    return fits(start.trimEnd(), depth, style)
      ? `${start.trimEnd()}\n${padding(depth + 1, style)}${text}${end}`
      : undefined;
  const broken = brokenValue(start, value, end, depth, context);
  return broken && broken + end;
}

/** On one line, or a union of names or literals with each on its own. */
export function aliasWithoutEngine(
  title: string,
  type: TypeNode,
  end: string,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  const text = flatType(type, context);
  if (text === undefined || !isNarrow(text, style)) return undefined;
  if (fits(`${title} = ${text}${end}`, 0, style))
    return `${title} = ${text}${end}`;
  if (
    typeof type === "string" ||
    type.kind !== "union" ||
    !type.members.every(isAtom)
  )
    return undefined;
  const newLine = `\n${padding(1, style)}`;
  return fits(text + end, 1, style)
    ? `${title} =${newLine}${text}${end}`
    : `${title} =${newLine}| ${joined(type.members, `${newLine}| `, flatType, context)}${end}`;
}

const isAtom = (type: TypeNode): boolean =>
  typeof type === "object" &&
  (type.kind === "literal" || (type.kind === "reference" && !type.args));

/**
 * A call on one line, or with only its options object broken, or with each argument on a line of its own, between `before` and `after`.
 * Outside a decorator, Prettier would also break up several functions.
 */
export function callWithoutEngine(
  { callee, args, isNew, isPure }: Call,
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
  const last = args[args.length - 1];
  const hasOptions = isObjectLiteral(last);
  const leading = joined(
    hasOptions ? args.slice(0, -1) : args,
    ", ",
    flatExpression,
    context,
  );
  if (leading === undefined) return undefined;
  const { scope, style } = context;
  const opening = `${before}${isPure ? "/* @__PURE__ */ " : ""}${isNew ? "new " : ""}${scope.nameOf(callee)}(`;
  const head = opening + leading + (hasOptions && args.length > 1 ? ", " : "");
  const entries = hasOptions ? flatEntries(last, context) : [];
  if (!entries) return undefined;

  const flat = `${head}${hasOptions ? flatObject(entries, context) : ""})${after}`;
  if (fits(flat, depth, style)) return flat;
  // An assignment would sooner break after its `=` than let this be too long.
  if (!isTooWide(flat, depth, style) || !fits(opening, depth, style))
    return undefined;
  const canHug = entries.length > 0 && !isObjectLiteral(args.at(-2));
  if (canHug && fits(`${head}{`, depth, style))
    return `${head}${brokenObject(entries, depth, context)})${after}`;
  const list =
    (canHug
      ? isTooWide(`${head}{`, depth, style)
      : args.length > 0 && !hugsLastArgument(args)) &&
    brokenArguments(args, depth, context);
  return list ? `${opening}${list})${after}` : undefined;
}

/** Each on a line of its own, and the start of the line below them. */
function brokenArguments(
  args: readonly Expression[],
  depth: number,
  context: PrintContext,
): string | undefined {
  const { style } = context;
  let list = "";
  for (const [index, value] of args.entries()) {
    const comma =
      index < args.length - 1 || style.trailingComma === "all" ? "," : "";
    const flat = flatExpression(value, context)!;
    const text =
      typeof value === "string" ||
      isName(value) ||
      fits(flat + comma, depth + 1, style)
        ? flat
        : isNarrow(flat, style) &&
          brokenValue("", value, comma, depth + 1, context);
    if (!text) return undefined;
    list += `\n${padding(depth + 1, style)}${text}${comma}`;
  }
  return `${list}\n${padding(depth, style)}`;
}

/** What a class that has members extends and implements, on lines of their own, and its opening brace. */
export function brokenHeritage(
  title: string,
  base: string | undefined,
  interfaces: readonly string[],
  { style }: PrintContext,
): string | undefined {
  const [newLine, inner] = [1, 2].map((depth) => `\n${padding(depth, style)}`);
  const list = `implements ${interfaces.join(", ")}`;
  const flat = `${title}${base ? ` ${base}` : ""} ${list} {`;
  if (fits(flat, 0, style) || !isNarrow(flat, style)) return undefined;
  const rest = fits(list, 1, style)
    ? list
    : `implements${inner}${interfaces.join(`,${inner}`)}`;
  return `${title}${base ? newLine + base : ""}${newLine}${rest}\n{`;
}
