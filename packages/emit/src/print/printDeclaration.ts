import { builders } from "prettier/doc";
import type {
  Declaration,
  EnumDeclaration,
  InterfaceDeclaration,
  TypeAlias,
} from "../declarations";
import type { PrintContext } from "./context";
import { heritageList, printClass } from "./printClass";
import {
  fluidAssignment,
  printAssignment,
  printExpression,
} from "./printExpression";
import {
  isBreakableUnion,
  printSignatures,
  printType,
  unionMembers,
} from "./printType";
import { braces, type Doc } from "./style";
import { docComment, propertyKeys } from "./text";

const { group, indent, line } = builders;

export function printDeclaration(
  node: Declaration,
  context: PrintContext,
): Doc {
  const end = context.style.semi ? ";" : "";
  if (node.kind === "statement")
    return [printExpression(node.call, context), end];

  const name = context.scope.declaredName(node.name);
  // A declaration that had to take another local name is exported at the end of the file.
  const head = name === node.name ? "export " : "";
  const doc = docComment(node.doc);
  switch (node.kind) {
    case "class":
      return [doc, printClass(node, head, context)];
    case "interface":
      return [doc, printInterface(node, `${head}interface ${name}`, context)];
    case "enum":
      return [doc, `${head}enum ${name} `, printEnumBody(node, context)];
    case "alias":
      return [doc, printAlias(node, `${head}type ${name}`, context), end];
    case "constant":
      return [
        doc,
        printAssignment(`${head}const ${name}`, " =", node.value, context),
        end,
      ];
  }
}

function printInterface(
  node: InterfaceDeclaration,
  title: string,
  context: PrintContext,
): Doc {
  const parents = node.extends.map((symbol) => context.scope.nameOf(symbol));
  const heritage =
    parents.length > 1
      ? group(indent(heritageList("extends", parents)))
      : parents.map((name) => ` extends ${name}`);
  return [title, heritage, " ", printSignatures(node.members, context, true)];
}

function printEnumBody(
  { members }: EnumDeclaration,
  context: PrintContext,
): Doc {
  const keys = propertyKeys(
    members.map(({ name }) => name),
    context.style,
  );
  const printed = members.map(({ doc, value }, index) => [
    docComment(doc),
    keys[index]!,
    " = ",
    printExpression(value, context),
  ]);
  return braces(printed, context.style, true);
}

function printAlias(
  { type }: TypeAlias,
  title: string,
  context: PrintContext,
): Doc {
  if (isBreakableUnion(type))
    return [title, " =", group(indent([line, unionMembers(type, context)]))];
  return fluidAssignment(title, " =", printType(type, context));
}
