import { builders } from "prettier/doc";
import type { PropertySignature, TypeNode } from "../types";
import type { PrintContext } from "./context";
import { layOut, padding, type Doc } from "./style";
import {
  docComment,
  docCommentDoc,
  numberLiteral,
  propertyKeys,
  stringLiteral,
} from "./text";

const { align, group, ifBreak, indent, join, line, softline } = builders;

const FIRST_BAR = ifBreak("| ");

/** The layout engine pays for each piece, so two texts become one. */
function concat(first: Doc, second: Doc): Doc {
  return typeof first === "string" && typeof second === "string"
    ? first + second
    : [first, second];
}

type Union = Extract<TypeNode, { kind: "union" }>;

/** A union that Prettier may spread over lines. `T | null` for one object-like `T` stays together. */
export function isBreakableUnion(
  type: TypeNode,
): type is Union & { members: { 1: TypeNode } } {
  if (typeof type === "string" || type.kind !== "union") return false;
  const others = type.members.filter(
    (member) => member !== "null" && member !== "void",
  );
  return (
    others.length !== 1 ||
    typeof others[0] === "string" ||
    !["reference", "parameter", "object", "deferred"].includes(others[0]!.kind)
  );
}

export function printType(type: TypeNode, context: PrintContext): Doc {
  if (typeof type === "string") return type;
  switch (type.kind) {
    case "reference":
      return generic(
        context.scope.nameOf(type.symbol),
        type.args ?? [],
        context,
      );
    case "deferred":
      return generic(context.scope.deferredAlias!, [type.type], context);
    case "parameter":
      return type.name;
    case "indexed":
      return concat(
        printType(type.object, context),
        `[${stringLiteral(type.key, context.style)}]`,
      );
    case "intersection":
      return printIntersection(type.members, context);
    case "literal":
      return typeof type.value === "string"
        ? stringLiteral(type.value, context.style)
        : numberLiteral(type.value);
    case "raw": {
      const text = context.scope.textOf(type);
      return /^[\w$.]+(<[^=]*>)?$/.test(text) ? text : `(${text})`;
    }
    case "object":
      return printObject(type.members, context);
    case "array":
      return [printOperand(type.item, context), "[]"];
    case "union":
      if (isBreakableUnion(type))
        return group(indent([softline, unionMembers(type, context)]));
      return join(
        " | ",
        type.members.map((member) => printType(member, context)),
      );
  }
}

const isKind = (type: TypeNode | undefined, kind: string): boolean =>
  typeof type === "object" && type.kind === kind;

/** A type where a union or an intersection needs parentheses. */
function printOperand(type: TypeNode, context: PrintContext): Doc {
  if (isBreakableUnion(type))
    return [
      "(",
      group([indent([softline, unionMembers(type, context)]), softline]),
      ")",
    ];
  const printed = printType(type, context);
  return isKind(type, "union") || isKind(type, "intersection")
    ? ["(", printed, ")"]
    : printed;
}

/** A line may break only between two members of which neither is an object. */
function printIntersection(
  members: readonly TypeNode[],
  context: PrintContext,
): Doc {
  let isIndented = false;
  return group(
    members.map((member, index) => {
      const printed = printOperand(member, context);
      if (index === 0) return printed;
      const isObject = isKind(member, "object");
      const followsObject = isKind(members[index - 1], "object");
      if (!isObject && !followsObject) return indent([" &", line, printed]);
      isIndented ||= index > 1 && isObject !== followsObject;
      return [" & ", isIndented ? indent(printed) : printed];
    }),
  );
}

/** The members of a union, for a caller that supplies the indentation. */
export function unionMembers({ members }: Union, context: PrintContext): Doc {
  const parts: Doc[] = [FIRST_BAR];
  for (const member of members) {
    const printed = printOperand(member, context);
    if (parts.length > 1) parts.push(line, "| ");
    parts.push(typeof printed === "string" ? printed : align(2, printed));
  }
  return group(parts);
}

function generic(
  name: string,
  args: readonly TypeNode[],
  context: PrintContext,
): Doc {
  if (args.length === 0) return name;
  if (args.length === 1 && isHugged(args[0]!))
    return concat(concat(`${name}<`, printType(args[0]!, context)), ">");
  const printed = args.map((type) =>
    isBreakableUnion(type)
      ? unionMembers(type, context)
      : printType(type, context),
  );
  return [
    name,
    group(["<", indent([softline, join([",", line], printed)]), softline, ">"]),
  ];
}

/** Whether it stays on one line, however long that gets. */
export function isUnbreakable(type: TypeNode): boolean {
  if (typeof type === "string") return true;
  if (type.kind === "union")
    return !isBreakableUnion(type) && type.members.every(isUnbreakable);
  if (type.kind === "deferred")
    return isHugged(type.type) && isUnbreakable(type.type);
  return type.kind === "reference" && !type.args;
}

function isHugged(type: TypeNode): boolean {
  if (
    typeof type === "string" ||
    type.kind === "object" ||
    type.kind === "parameter" ||
    type.kind === "literal"
  )
    return true;
  return type.kind === "union"
    ? !isBreakableUnion(type)
    : type.kind === "reference" && !type.args;
}

/** Each member without its comment and its ending. */
function signatures(
  members: readonly PropertySignature[],
  context: PrintContext,
): Doc[] {
  const keys = propertyKeys(
    members.map(({ name }) => name),
    context.style,
  );
  return members.map(({ type, isOptional, isReadonly }, index) =>
    concat(
      `${isReadonly ? "readonly " : ""}${keys[index]}${isOptional ? "?" : ""}: `,
      printType(type, context),
    ),
  );
}

/** The braces and members of a declaration. No member affects another's layout, so each is laid out alone. */
export function printBody(
  members: readonly PropertySignature[],
  context: PrintContext,
): string {
  const { style } = context;
  const pad = padding(1, style);
  const lines = signatures(members, context).map(
    (member, index) =>
      `\n${pad}${docComment(members[index]!.doc, pad)}${layOut(concat(member, style.semi ? ";" : ""), 1, style)}`,
  );
  return lines.length === 0 ? "{}" : `{${lines.join("")}\n}`;
}

function printObject(
  members: readonly PropertySignature[],
  context: PrintContext,
): Doc {
  if (members.length === 0) return "{}";
  const { style } = context;
  const printed = signatures(members, context).map((member, index) =>
    concat(docCommentDoc(members[index]!.doc), member),
  );
  const edge = style.bracketSpacing ? line : softline;
  const separator = style.semi ? ";" : ifBreak("", ";");
  return group([
    "{",
    indent([edge, join([separator, line], printed)]),
    style.semi ? ifBreak(";") : "",
    edge,
    "}",
  ]);
}
