// Methods, constructors and functions.

import { builders } from "prettier/doc";
import {
  bodyOf,
  type Constructor,
  type ConstructorParameter,
  type FunctionDeclaration,
  type Method,
} from "../declarations";
import { isNode } from "../expressions";
import type { Statement } from "../statements";
import { KIND } from "../symbols";
import type { TypeNode } from "../types";
import type { PrintContext } from "./context";
import {
  decoratorDoc,
  printAssignment,
  printExpression,
} from "./printExpression";
import { isUnbreakable, printType } from "./printType";
import {
  assignmentWithoutEngine,
  callWithoutEngine,
} from "./layoutWithoutEngine";
import { flatExpression, flatType } from "./lineWithoutEngine";
import {
  fits,
  isNarrow,
  layOut,
  padding,
  parentheses,
  type Doc,
} from "./style";

const { group, line } = builders;

/** All of a callable but its body. */
export interface Signature {
  /** What comes before the parameters, such as `async find`. */
  head: string;
  parameters: readonly ConstructorParameter[];
  returnType?: TypeNode;
  /** ` {`, or ` {}` for an empty body. */
  tail: string;
  depth: number;
  isLoose?: boolean;
}

export function printMethod(
  node: Method,
  key: string,
  isLoose: boolean,
  context: PrintContext,
): string {
  const { parameters, returnType } = node;
  if (node.isOptional)
    return `${key}?(): ${flatType(returnType, context)}${context.style.semi ? ";" : ""}`;
  const head = node.isSync ? key : `async ${key}`;
  return printCallable(
    { head, parameters, returnType, depth: 1, isLoose },
    bodyOf(node),
    context,
  );
}

export function printConstructor(
  { parameters, body }: Constructor,
  key: string,
  context: PrintContext,
): string {
  return printCallable({ head: key, parameters, depth: 1 }, body, context);
}

/** `before` is `export ` or nothing. */
export function printFunction(
  node: FunctionDeclaration,
  before: string,
  context: PrintContext,
): string {
  const { parameters, returnType } = node;
  const head = `${before}${node.isAsync ? "async " : ""}function ${context.scope.declaredName(node.name)}`;
  return printCallable(
    { head, parameters, returnType, depth: 0 },
    node.body,
    context,
  );
}

function printCallable(
  { head, parameters, returnType, depth, isLoose }: Omit<Signature, "tail">,
  body: readonly Statement[],
  context: PrintContext,
): string {
  const { style } = context;
  const tail = body.length > 0 ? " {" : " {}";
  const signature = { head, parameters, returnType, tail, depth, isLoose };
  let text =
    signatureWithoutEngine(signature, context) ??
    layOut(signatureDoc(signature, context), depth, style);
  if (body.length === 0) return text;
  for (const statement of body)
    text += `\n${padding(depth + 1, style)}${printStatement(statement, depth + 1, context)}`;
  return `${text}\n${padding(depth, style)}}`;
}

const KEYWORDS = { return: "return ", throw: "throw ", void: "void ", run: "" };

function printStatement(
  node: Statement,
  depth: number,
  context: PrintContext,
): string {
  const { style } = context;
  const { value } = node;
  const end = style.semi ? ";" : "";
  if (node.kind === "const")
    return layOut(
      [printAssignment(`const ${node.local.name}`, " =", value, context), end],
      depth,
      style,
    );
  const isCall = isNode(value) && value[KIND] === "call";
  // A template may start with a bracket, and so continue a line that has no semicolon.
  const keyword = node.kind === "run" && !isCall ? ";" : KEYWORDS[node.kind];
  return (
    (isCall
      ? callWithoutEngine(value, keyword, end, depth, context)
      : node.kind === "void"
        ? assignmentWithoutEngine(keyword, value, end, depth, context)
        : undefined) ??
    layOut([keyword, printExpression(value, context), end], depth, style)
  );
}

/** Prettier gives each parameter a line when one of several declares a property. */
function isAlwaysBroken({ parameters }: Signature): boolean {
  return parameters.length > 1 && parameters.some(({ modifier }) => modifier);
}

const labelOf = ({
  modifier,
  name,
  isOptional,
}: ConstructorParameter): string =>
  `${modifier ? `${modifier} ` : ""}${name}${isOptional ? "?" : ""}: `;

export function signatureDoc(signature: Signature, context: PrintContext): Doc {
  const { head, parameters, returnType, tail, isLoose = false } = signature;
  const printed = parameters.map((parameter) =>
    group([
      parameter.decorators.map((decorator) => [
        decoratorDoc(decorator, isLoose, context),
        line,
      ]),
      labelOf(parameter),
      printType(parameter.type, context),
    ]),
  );
  return [
    head,
    group(
      [
        parentheses(printed, context.style),
        returnType ? [": ", printType(returnType, context)] : "",
      ],
      {
        shouldBreak: isAlwaysBroken(signature),
      },
    ),
    tail,
  ];
}

function flatParameter(
  parameter: ConstructorParameter,
  context: PrintContext,
): string | undefined {
  let text = "";
  for (const decorator of parameter.decorators) {
    const flat = flatExpression(decorator, context);
    if (flat === undefined) return undefined;
    text += `@${flat} `;
  }
  const type = flatType(parameter.type, context);
  return type && text + labelOf(parameter) + type;
}

/** On one line, or with each parameter on a line of its own, below its decorators if it must. */
export function signatureWithoutEngine(
  signature: Signature,
  context: PrintContext,
): string | undefined {
  const { head, parameters, returnType, tail, depth, isLoose } = signature;
  const { style } = context;
  const result = returnType ? flatType(returnType, context) : "";
  const texts = parameters.map((each) => flatParameter(each, context));
  if (isLoose || result === undefined || texts.includes(undefined))
    return undefined;
  const close = `)${result && `: ${result}`}${tail}`;
  const flat = `${head}(${texts.join(", ")}${close}`;
  if (!isAlwaysBroken(signature) && fits(flat, depth, style)) return flat;

  if (
    texts.length === 0 ||
    !isNarrow(flat, style) ||
    !fits(close, depth, style)
  )
    return undefined;
  const newLine = `\n${padding(depth + 1, style)}`;
  let list = "";
  for (const [index, parameter] of parameters.entries()) {
    const comma =
      index < texts.length - 1 || style.trailingComma === "all" ? "," : "";
    const line = texts[index]! + comma;
    if (fits(line, depth + 1, style)) {
      list += newLine + line;
      continue;
    }
    for (const decorator of parameter.decorators) {
      const text = callWithoutEngine(decorator, "@", "", depth + 1, context);
      if (text === undefined) return undefined;
      list += newLine + text;
    }
    const rest =
      labelOf(parameter) + flatType(parameter.type, context)! + comma;
    if (!fits(rest, depth + 1, style) && !isUnbreakable(parameter.type))
      return undefined;
    list += newLine + rest;
  }
  return `${head}(${list}\n${padding(depth, style)}${close}`;
}
