import { splitLines } from "@schemawright/diagnostics";
import { builders, utils } from "prettier/doc";
import {
  isList,
  isNode,
  literalEntries,
  type Arrow,
  type Call,
  type Expression,
  type ExpressionNode,
} from "../expressions";
import { isIdentifierName } from "../identifiers";
import { KIND } from "../symbols";
import type { PrintContext } from "./context";
import { printType } from "./printType";
import { braces, parentheses, trailingComma, type Doc } from "./style";
import { numberLiteral, propertyKeys, stringLiteral } from "./text";

const {
  breakParent,
  conditionalGroup,
  fill,
  group,
  ifBreak,
  indent,
  indentIfBreak,
  join,
  line,
  lineSuffixBoundary,
  literalline,
  softline,
} = builders;

export function printExpression(value: Expression, context: PrintContext): Doc {
  if (typeof value === "string") return stringLiteral(value, context.style);
  if (typeof value === "number") return numberLiteral(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (isList(value)) return printArray(value, context);
  return isNode(value)
    ? printNode(value, context)
    : printObject(literalEntries(value)!, context);
}

function printNode(node: ExpressionNode, context: PrintContext): Doc {
  switch (node[KIND]) {
    case "symbol":
      return context.scope.nameOf(node);
    case "parameter":
      return node.name;
    case "member":
      return [
        printNode(node.object, context),
        isIdentifierName(node.key)
          ? `.${node.key}`
          : group([
              "[",
              indent([softline, stringLiteral(node.key, context.style)]),
              softline,
              "]",
            ]),
      ];
    case "call":
      return [
        node.isPure ? "/* @__PURE__ */ " : "",
        node.isNew ? "new " : "",
        context.scope.nameOf(node.callee),
        printArguments(node.args, context),
      ];
    case "arrow":
      return printArrow(node, context, false);
    case "cast":
      return [
        printExpression(node.value, context),
        " as ",
        printType(node.type, context),
      ];
    case "raw":
      // Literal lines, because indenting would change a template string inside.
      return join(literalline, splitLines(context.scope.textOf(node)));
  }
}

function printObject(
  entries: readonly [string, Expression][],
  context: PrintContext,
): Doc {
  const keys = propertyKeys(
    entries.map(([key]) => key),
    context.style,
    "__proto__",
  );
  return braces(
    entries.map(([, value], index) => printEntry(keys[index]!, value, context)),
    context.style,
  );
}

export function printEntry(
  key: string,
  value: Expression,
  context: PrintContext,
): Doc {
  const isShort = key.length < context.style.tabWidth + 3;
  return printAssignment(key, ":", value, context, isShort);
}

/** `left = value` or `key: value`, with Prettier's choice of where a long one breaks. */
export function printAssignment(
  left: Doc,
  operator: string,
  value: Expression,
  context: PrintContext,
  hasShortKey = false,
): Doc {
  const right = printExpression(value, context);
  if (!hasShortKey && breaksAfterOperator(value, context))
    return group([group(left), operator, group(indent([line, right]))]);
  const isAtom =
    typeof value === "boolean" ||
    (typeof value === "number" && /^\d/.test(numberLiteral(value)));
  if ((hasShortKey || isAtom) && !utils.canBreak(left))
    return group([group(left), operator, " ", right]);
  return fluidAssignment(left, operator, right);
}

/** Moves the right side to the next line only when even its start does not fit. */
export function fluidAssignment(left: Doc, operator: string, right: Doc): Doc {
  const id = Symbol("assignment");
  return group([
    group(left),
    operator,
    group(indent(line), { id }),
    lineSuffixBoundary,
    indentIfBreak(right, { groupId: id }),
  ]);
}

function breaksAfterOperator(
  value: Expression,
  context: PrintContext,
): boolean {
  if (typeof value === "string") return true;
  if (!isNode(value)) return false;
  if (value[KIND] === "symbol")
    return context.scope.nameOf(value).includes(".");
  if (value[KIND] !== "call" || value.isNew) return value[KIND] === "member";
  return (
    value.args.length === 0 ||
    (value.args.length === 1 && isShortArgument(value.args[0], context))
  );
}

function isShortArgument(value: Expression, context: PrintContext): boolean {
  if (isList(value) || literalEntries(value)) return false;
  if (isNode(value) ? value[KIND] !== "symbol" : typeof value !== "string")
    return !isNode(value);
  return (
    (printExpression(value, context) as string).length <=
    context.style.printWidth / 4
  );
}

function isNumberList(value: Expression): boolean {
  return (
    isList(value) &&
    value.length > 0 &&
    value.every((item) => Number.isFinite(item))
  );
}

function printArray(items: readonly Expression[], context: PrintContext): Doc {
  if (items.length === 0) return "[]";
  const printed = items.map((item) => printExpression(item, context));
  if (isNumberList(items)) {
    const id = Symbol("array");
    const comma =
      context.style.trailingComma === "none"
        ? ""
        : ifBreak(",", "", { groupId: id });
    const filled = printed.flatMap((item, index): Doc[] =>
      index < printed.length - 1 ? [[item, ","], line] : [[item, comma]],
    );
    return group(["[", indent([softline, fill(filled)]), softline, "]"], {
      id,
    });
  }
  const isTable =
    items.length > 1 &&
    (items.every((item) => isList(item) && item.length > 1) ||
      items.every((item) => (literalEntries(item)?.length ?? 0) > 1));
  const body = [
    softline,
    join(
      [",", line],
      printed.map((item) => (typeof item === "string" ? item : group(item))),
    ),
    trailingComma(context.style, "es5"),
  ];
  return group(["[", indent(body), softline, "]"], { shouldBreak: isTable });
}

function printArrow(
  { parameter, body }: Arrow,
  context: PrintContext,
  isHugged: boolean,
): Doc {
  const { style } = context;
  let head: Doc = "()";
  if (parameter && style.arrowParens === "avoid") head = parameter.name;
  else if (parameter)
    head = isHugged
      ? `(${parameter.name})`
      : group(parentheses([parameter.name], style));

  const printed = printExpression(body, context);
  if (isList(body)) return [head, " => ", printed];
  if (literalEntries(body)) return [head, " => (", printed, ")"];
  return [
    head,
    " =>",
    group([
      indent([line, printed]),
      isHugged ? [trailingComma(style, "all"), softline] : "",
    ]),
  ];
}

/** The type of syntax node that Prettier would see. */
function syntaxOf(value: Expression): string {
  if (isList(value)) return "array";
  return isNode(value)
    ? value[KIND]
    : literalEntries(value)
      ? "object"
      : "literal";
}

/** Whether an argument can open on the line of the call and close on a line of its own. */
function canHug(value: Expression): boolean {
  if (isList(value)) return value.length > 0;
  if (!isNode(value)) return (literalEntries(value)?.length ?? 0) > 0;
  if (value[KIND] === "cast") return canHug(value.value);
  if (value[KIND] !== "arrow") return false;
  const { body } = value;
  return isNode(body)
    ? body[KIND] === "call" && !body.isNew
    : ["array", "object"].includes(syntaxOf(body));
}

export function hugsLastArgument(args: readonly Expression[]): boolean {
  const last = args.at(-1);
  if (!canHug(last)) return false;
  if (args.length === 1) return true;
  const [previous, own] = [syntaxOf(args.at(-2)), syntaxOf(last)];
  return (
    previous !== own &&
    !(args.length === 2 && previous === "arrow" && own === "array") &&
    !isNumberList(last)
  );
}

/** After `@`, Prettier lets several functions share a line. `isLoose` casts away the type of the decorator's target. */
export function decoratorDoc(
  decorator: Call,
  isLoose: boolean,
  context: PrintContext,
): Doc {
  if (isLoose)
    return ["@(", printExpression(decorator, context), " as Function)"];
  return [
    "@",
    context.scope.nameOf(decorator.callee),
    printArguments(decorator.args, context, true),
  ];
}

function printArguments(
  args: readonly Expression[],
  context: PrintContext,
  isDecorator = false,
): Doc {
  if (args.length === 0) return "()";
  const printed = args.map((argument) => printExpression(argument, context));
  const list = parentheses(printed, context.style);
  if (
    !isDecorator &&
    args.filter((argument) => syntaxOf(argument) === "arrow").length > 1
  )
    return group(list, { shouldBreak: true });
  if (!hugsLastArgument(args)) return group(list);

  const brokenOut = group(list, { shouldBreak: true });
  const head = printed.slice(0, -1).map((argument) => [argument, ", "]);
  if (head.some(utils.willBreak)) return brokenOut;
  const last = args.at(-1);
  const tail =
    isNode(last) && last[KIND] === "arrow"
      ? printArrow(last, context, true)
      : printed.at(-1)!;
  const hugged = ["(", head, group(tail, { shouldBreak: true }), ")"];
  if (utils.willBreak(tail))
    return [breakParent, conditionalGroup([hugged, brokenOut])];
  return conditionalGroup([["(", head, tail, ")"], hugged, brokenOut]);
}
