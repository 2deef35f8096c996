import { globalSymbol, KIND, type CodeSymbol, type RawSymbol } from "./symbols";
import type { TypeNode } from "./types";

/** Plain data stands for its own literal. A key whose value is undefined is left out. */
export type Expression =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly Expression[]
  | { readonly [key: string]: Expression }
  | ExpressionNode;

export type ExpressionNode =
  CodeSymbol | Call | MemberAccess | Arrow | Parameter | Cast | RawCode;

export interface Call {
  readonly [KIND]: "call";
  readonly callee: CodeSymbol;
  readonly args: readonly Expression[];
  readonly isNew?: boolean;
  /** Tells bundlers that they may drop the call if its result is unused. */
  readonly isPure?: boolean;
}

export interface MemberAccess {
  readonly [KIND]: "member";
  readonly object: CodeSymbol | Parameter;
  readonly key: string;
}

export interface Arrow {
  readonly [KIND]: "arrow";
  readonly parameter?: Parameter;
  readonly body: Expression;
}

export interface Parameter {
  readonly [KIND]: "parameter";
  readonly name: string;
}

export interface Cast {
  readonly [KIND]: "cast";
  readonly value: Expression;
  readonly type: TypeNode;
}

/** Text that we did not build. A file that holds any goes through Prettier afterwards. */
export interface RawCode {
  readonly [KIND]: "raw";
  readonly text: string;
  /** The globals that the text names, which the file must not shadow. */
  readonly globals: readonly string[];
  /** What it needs from elsewhere. The text has `symbolMark(index)` in place of each. */
  readonly symbols?: readonly RawSymbol[];
}

/** No source text has a NUL outside an escape. */
export function symbolMark(index: number): string {
  return `\0${index}\0`;
}

export function isNode(value: Expression): value is ExpressionNode {
  return typeof value === "object" && value !== null && KIND in value;
}

export function isList(value: Expression): value is readonly Expression[] {
  return Array.isArray(value);
}

export function isObjectLiteral(
  value: Expression,
): value is { readonly [key: string]: Expression } {
  return (
    typeof value === "object" &&
    value !== null &&
    !isList(value) &&
    !(KIND in value)
  );
}

/** The entries of an object literal that are printed, or undefined for any other expression. */
export function literalEntries(
  value: Expression,
): [string, Expression][] | undefined {
  if (!isObjectLiteral(value)) return undefined;
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

/** V8 copies an object much faster than it builds one with a computed key. */
const BLANK_CALL: Call = { callee: globalSymbol(""), args: [], [KIND]: "call" };

/** A call. Arguments at the end that are undefined are left out. */
export function call(callee: CodeSymbol, ...args: Expression[]): Call {
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  return { ...BLANK_CALL, callee, args };
}

export function construct(callee: CodeSymbol, ...args: Expression[]): Call {
  return { ...call(callee, ...args), isNew: true };
}

export function member(
  object: CodeSymbol | Parameter,
  key: string,
): MemberAccess {
  return { [KIND]: "member", object, key };
}

const BLANK_ARROW: Arrow = { body: undefined, [KIND]: "arrow" };

/** `() => body` */
export function thunk(body: Expression): Arrow {
  return { ...BLANK_ARROW, body };
}

/** A parameter or a constant of the function that it is used in. */
export function local(name: string): Parameter {
  return { [KIND]: "parameter", name };
}

/** `(name) => body`. The body may use its parameter and plain data, so that nothing is shadowed. */
export function lambda(
  name: string,
  body: (parameter: Parameter) => Expression,
): Arrow {
  const parameter = local(name);
  return { [KIND]: "arrow", parameter, body: body(parameter) };
}

export function cast(value: Expression, type: TypeNode): Cast {
  return { [KIND]: "cast", value, type };
}

export function rawCode(
  text: string,
  globals: readonly string[],
  symbols?: readonly RawSymbol[],
): RawCode {
  return { [KIND]: "raw", text, globals, symbols };
}

/** An options argument: undefined when it has nothing to say. */
export function optionsOrNothing(
  options: Readonly<Record<string, Expression>>,
): Expression {
  for (const key in options) if (options[key] !== undefined) return options;
  return undefined;
}

/** `[…] as const` */
export function asConst(items: readonly Expression[]): Cast {
  return cast(items, {
    kind: "reference",
    symbol: globalSymbol("const"),
  });
}
