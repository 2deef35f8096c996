import { builders } from "prettier/doc";
import type {
  Declaration,
  EnumDeclaration,
  InterfaceDeclaration,
  Reexport,
  TypeAlias,
} from "../declarations";
import { PLACEHOLDER } from "../fixedCode";
import type { TypeNode } from "../types";
import type { PrintContext } from "./context";
import { printFunction } from "./printCallable";
import { heritageList, printClass } from "./printClass";
import {
  fluidAssignment,
  printAssignment,
  printExpression,
} from "./printExpression";
import {
  isBreakableUnion,
  printBody,
  printType,
  unionMembers,
} from "./printType";
import {
  aliasWithoutEngine,
  assignmentWithoutEngine,
  callWithoutEngine,
} from "./layoutWithoutEngine";
import { flatExpression } from "./lineWithoutEngine";
import { fits, layOut, padding, trailingComma, type Doc } from "./style";
import { docComment, propertyKeys } from "./text";

const { group, indent, join, line, softline } = builders;

export function printDeclaration(
  node: Exclude<Declaration, Reexport>,
  context: PrintContext,
): string {
  const { style } = context;
  const end = style.semi ? ";" : "";
  if (node.kind === "statement")
    return (
      callWithoutEngine(node.call, "", end, 0, context) ??
      layOut([printExpression(node.call, context), end], 0, style)
    );

  const name = context.scope.declaredName(node.name);
  if (node.kind === "fixed")
    return node.text
      .replace(/^export /gm, name === node.name ? "$&" : "")
      .replace(PLACEHOLDER, (_, word: string) =>
        word === "self"
          ? name
          : word[0] === "$"
            ? word
            : context.scope.nameOf(node.symbols[word]!),
      );
  // A declaration that had to take another local name is exported at the end of the file.
  const head = name === node.name && !node.isLocal ? "export " : "";
  const doc = docComment(node.doc, "");
  switch (node.kind) {
    case "copied":
      return doc + head + context.scope.textOf(node.code);
    case "class":
      return doc + printClass(node, head, context);
    case "function":
      return doc + printFunction(node, head, context);
    case "interface":
      return (
        doc +
        layOut(
          [`${head}interface ${name}`, printHeritage(node, context)],
          0,
          style,
        ).replace(/\{\}?$/, "") +
        printBody(node.members, context)
      );
    case "enum":
      return node.isObject
        ? `${doc}${head}const ${name} = ${printEnumBody(node, context)} as const${end}`
        : `${doc}${head}enum ${name} ${printEnumBody(node, context)}`;
    case "alias": {
      const title = `${head}type ${name}`;
      if (isRecordAlias(node) && fits(`${title} = {`, 0, style))
        return `${doc}${title} = ${printBody(node.type.members, context)}${end}`;
      return (
        doc +
        ((node.parameters
          ? undefined
          : aliasWithoutEngine(title, node.type, end, context)) ??
          layOut([printAlias(node, title, context), end], 0, style))
      );
    }
    case "constant": {
      const title = `${head}const ${name}`;
      if (node.type) {
        const left = [title, ": ", printType(node.type, context)];
        return (
          doc +
          layOut(
            [printAssignment(left, " =", node.value, context), end],
            0,
            style,
          )
        );
      }
      return (
        doc +
        (assignmentWithoutEngine(`${title} = `, node.value, end, 0, context) ??
          layOut(
            [printAssignment(title, " =", node.value, context), end],
            0,
            style,
          ))
      );
    }
  }
}

/** An alias of an object with several members is written as an interface is, with a line for each member. */
function isRecordAlias(
  node: TypeAlias,
): node is TypeAlias & { type: Extract<TypeNode, { kind: "object" }> } {
  return (
    !node.parameters &&
    typeof node.type === "object" &&
    node.type.kind === "object" &&
    node.type.members.length > 1
  );
}

/** What an interface extends, and its opening brace, which counts for the width. */
function printHeritage(node: InterfaceDeclaration, context: PrintContext): Doc {
  const parents = node.extends.map((symbol) => context.scope.nameOf(symbol));
  const heritage =
    parents.length > 1
      ? group(indent(heritageList("extends", parents)))
      : parents.map((name) => ` extends ${name}`);
  return [heritage, node.members.length > 0 ? " {" : " {}"];
}

function printEnumBody(
  { members, isObject }: EnumDeclaration,
  context: PrintContext,
): string {
  const { style } = context;
  const keys = propertyKeys(
    members.map(({ name }) => name),
    style,
    isObject ? "__proto__" : undefined,
  );
  const pad = padding(1, style);
  const lines = members.map(({ doc, value }, index) => {
    const key = keys[index]!;
    const member = isObject
      ? layOut(printAssignment(key, ":", value, context), 1, style)
      : `${key} = ${flatExpression(value, context)}`;
    return pad + docComment(doc, pad) + member;
  });
  return lines.length === 0
    ? "{}"
    : `{\n${lines.join(",\n")}${style.trailingComma === "none" ? "" : ","}\n}`;
}

export function printAlias(
  { type, parameters = [] }: TypeAlias,
  title: string,
  context: PrintContext,
): Doc {
  const printed = parameters.map(({ name, default: fallback }) =>
    fallback ? fluidAssignment(name, " =", printType(fallback, context)) : name,
  );
  const left =
    printed.length === 0
      ? title
      : [
          title,
          group([
            "<",
            indent([softline, join([",", line], printed)]),
            trailingComma(context.style, "es5"),
            softline,
            ">",
          ]),
        ];
  if (isBreakableUnion(type))
    return [left, " =", group(indent([line, unionMembers(type, context)]))];
  const right = printType(type, context);
  return parameters.length > 1 && parameters.some((each) => each.default)
    ? group([left, " = ", group(right)])
    : fluidAssignment(left, " =", right);
}
