import { builders } from "prettier/doc";
import type { ClassDeclaration, Method, Property } from "../declarations";
import type { Call } from "../expressions";
import type { PrintContext } from "./context";
import {
  printAssignment,
  printDecoratorCall,
  printExpression,
} from "./printExpression";
import { printType } from "./printType";
import { parentheses, type Doc } from "./style";
import { docComment, propertyKeys } from "./text";

const { group, hardline, ifBreak, indent, join, line } = builders;

/** `head` is all that comes before the keyword `class`, apart from the decorators. */
export function printClass(
  node: ClassDeclaration,
  head: string,
  context: PrintContext,
): Doc {
  const { scope } = context;
  const decorators = node.decorators.map((decorator) => [
    "@",
    printDecoratorCall(decorator, context),
    hardline,
  ]);
  const title = `${head}${node.isAbstract ? "abstract " : ""}class ${scope.declaredName(node.name)}`;
  const base = node.extends && `extends ${scope.nameOf(node.extends)}`;
  const interfaces = (node.implements ?? []).map((symbol) =>
    scope.nameOf(symbol),
  );
  const body = printBody(node.members, context);

  if (interfaces.length + (base ? 1 : 0) < 2) {
    return [
      decorators,
      title,
      base ? ` ${base}` : "",
      interfaces.map((name) => ` implements ${name}`),
      " ",
      body,
    ];
  }
  const id = Symbol("heritage");
  const heritage = group(
    [
      title,
      indent([
        base ? [line, base] : "",
        heritageList("implements", interfaces),
      ]),
    ],
    { id },
  );
  return [
    decorators,
    heritage,
    node.members.length > 0 ? ifBreak(hardline, " ", { groupId: id }) : " ",
    body,
  ];
}

export function heritageList(keyword: string, names: string[]): Doc {
  return [line, keyword, group(indent([line, join([",", line], names)]))];
}

/**
 * A member such as `toString: string` makes the class unassignable to `Object`, which is what
 * decorators take as their target. As a class field it would also hide the inherited member.
 */
function shadowsObject({ name }: Property | Method): boolean {
  return name in Object.prototype;
}

function printBody(
  members: readonly (Property | Method)[],
  context: PrintContext,
): Doc {
  if (members.length === 0) return "{}";
  const keys = propertyKeys(
    members.map(({ name }) => name),
    context.style,
    "constructor",
  );
  const isSpaced = members.some(
    (member) =>
      member.kind === "method" ||
      member.decorators.length > 0 ||
      member.doc?.text !== undefined ||
      member.doc?.deprecated !== undefined,
  );
  const isLoose = members.some(shadowsObject);
  const decorate = (decorator: Call): Doc =>
    isLoose
      ? ["@(", printExpression(decorator, context), " as Function)"]
      : ["@", printDecoratorCall(decorator, context)];

  const printed = members.map((member, index): Doc => {
    const decorators = member.decorators.map((decorator) => [
      decorate(decorator),
      hardline,
    ]);
    const gap = index > 0 && isSpaced ? [hardline, hardline] : hardline;
    if (member.kind === "method")
      return [
        gap,
        docComment(member.doc),
        decorators,
        printMethod(member, keys[index]!, decorate, context),
      ];
    const end =
      context.style.semi || continuesLine(members[index + 1], keys[index + 1])
        ? ";"
        : "";
    return [
      gap,
      docComment(member.doc),
      printProperty(member, keys[index]!, decorators, context),
      end,
    ];
  });
  return ["{", indent(printed), hardline, "}"];
}

/** Without semicolons, these members would be read as the rest of the line before. */
function continuesLine(next: Property | Method | undefined, key = ""): boolean {
  if (!next || (next.kind === "property" && next.isReadonly)) return false;
  if (next.kind === "method" && key.startsWith("[")) return false;
  return key === "in" || key === "instanceof" || key.startsWith("[");
}

function printProperty(
  node: Property,
  key: string,
  decorators: Doc,
  context: PrintContext,
): Doc {
  const hasValue = node.initializer !== undefined;
  const isDeclared = !hasValue && (node.isDeclared || shadowsObject(node));
  const mark = node.isOptional ? "?" : hasValue || isDeclared ? "" : "!";
  const left = [
    decorators,
    `${isDeclared ? "declare " : ""}${node.isReadonly ? "readonly " : ""}${key}${mark}: `,
    printType(node.type, context),
  ];
  return hasValue
    ? printAssignment(left, " =", node.initializer, context)
    : left;
}

function printMethod(
  node: Method,
  key: string,
  decorate: (decorator: Call) => Doc,
  context: PrintContext,
): Doc {
  const parameters = node.parameters.map(({ name, type, decorators }) =>
    group([
      decorators.map((decorator) => [decorate(decorator), line]),
      `${name}: `,
      printType(type, context),
    ]),
  );
  const signature = group([
    parentheses(parameters, context.style),
    ": ",
    printType(node.returnType, context),
  ]);
  const statement = [
    "throw ",
    printExpression(node.throws, context),
    context.style.semi ? ";" : "",
  ];
  return [
    "async ",
    key,
    signature,
    " {",
    indent([hardline, statement]),
    hardline,
    "}",
  ];
}
