import { builders } from "prettier/doc";
import type { ClassDeclaration, Method, Property } from "../declarations";
import type { Call, RawCode } from "../expressions";
import type { PrintContext } from "./context";
import { printConstructor, printMethod } from "./printCallable";
import { decoratorDoc, printAssignment } from "./printExpression";
import { isUnbreakable, printType } from "./printType";
import {
  brokenHeritage,
  assignmentWithoutEngine,
  callWithoutEngine,
} from "./layoutWithoutEngine";
import { flatExpression, flatType } from "./lineWithoutEngine";
import { fits, layOut, padding, type Doc } from "./style";
import { docComment, propertyKeys, stringLiteral } from "./text";

const { group, hardline, indent, join, line } = builders;

/** `head` is all that comes before the keyword `class`, apart from the decorators. */
export function printClass(
  node: ClassDeclaration,
  head: string,
  context: PrintContext,
): string {
  const { scope, style } = context;
  const decorators =
    decoratorLines(node.decorators, 0, false, context) +
    copiedLines(node.copiedDecorators, "\n", context);
  const title = `${head}${node.isAbstract ? "abstract " : ""}class ${scope.declaredName(node.name)}`;
  const base = node.extends && `extends ${scope.nameOf(node.extends)}`;
  const interfaces = (node.implements ?? []).map((symbol) =>
    scope.nameOf(symbol),
  );
  const copied = copiedLines(node.copiedMembers, "\n\n", context);
  const built = printBody(node, context);
  const body = copied ? `${built.slice(0, -1)}\n${copied}}` : built;

  if (interfaces.length + (base ? 1 : 0) < 2)
    return `${decorators}${title}${base ? ` ${base}` : ""}${interfaces.map((name) => ` implements ${name}`).join("")} ${body}`;
  const flat = `${title}${base ? ` ${base}` : ""} implements ${interfaces.join(", ")}`;
  if (fits(`${flat} {}`, 0, style)) return `${decorators}${flat} ${body}`;
  const direct =
    body === "{}"
      ? undefined
      : brokenHeritage(title, base, interfaces, context);
  if (direct) return decorators + direct + body.slice(1);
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
  const opening =
    body !== "{}"
      ? [builders.ifBreak(hardline, " ", { groupId: id }), "{"]
      : " {}";
  return (
    decorators +
    layOut([heritage, opening], 0, style) +
    (body === "{}" ? "" : body.slice(1))
  );
}

/** Prettier lays these out afterwards. */
function copiedLines(
  codes: readonly RawCode[] | undefined,
  end: string,
  { scope }: PrintContext,
): string {
  return codes?.map((code) => scope.textOf(code) + end).join("") ?? "";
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

/** Each decorator, followed by the start of the next line. */
function decoratorLines(
  decorators: readonly Call[],
  depth: number,
  isLoose: boolean,
  context: PrintContext,
): string {
  let text = "";
  for (const decorator of decorators) {
    const direct = isLoose
      ? undefined
      : callWithoutEngine(decorator, "@", "", depth, context);
    text += `${direct ?? layOut(decoratorDoc(decorator, isLoose, context), depth, context.style)}\n${padding(depth, context.style)}`;
  }
  return text;
}

function printBody(
  { members, classConstructor }: ClassDeclaration,
  context: PrintContext,
): string {
  if (members.length === 0 && !classConstructor) return "{}";
  const { style } = context;
  const keys = propertyKeys(
    members.map(({ name }) => name),
    style,
    "constructor",
  );
  const isSpaced = members.some(
    ({ kind, decorators, doc }) =>
      kind === "method" ||
      decorators.length > 0 ||
      doc?.text !== undefined ||
      doc?.deprecated !== undefined,
  );
  const isLoose = members.some(shadowsObject);
  const pad = padding(1, style);

  let text = "{";
  members.forEach((member, index) => {
    const end =
      style.semi || continuesLine(members[index + 1], keys[index + 1])
        ? ";"
        : "";
    const code =
      member.kind === "method"
        ? printMethod(member, keys[index]!, isLoose, context)
        : printProperty(member, keys[index]!, end, context);
    text += `${index > 0 && isSpaced ? "\n\n" : "\n"}${pad}${docComment(member.doc, pad)}${decoratorLines(member.decorators, 1, isLoose, context)}${member.kind === "property" ? copiedLines(member.copiedDecorators, "\n", context) : ""}${code}`;
  });
  if (classConstructor) {
    const isQuoted =
      style.quoteProps === "consistent" &&
      keys.some((key) => /^["']/.test(key));
    const key = isQuoted ? stringLiteral("constructor", style) : "constructor";
    text += `${members.length > 0 ? "\n\n" : "\n"}${pad}${printConstructor(classConstructor, key, context)}`;
  }
  return `${text}\n}`;
}

/** Without semicolons, these members would be read as the rest of the line before. */
function continuesLine(next: Property | Method | undefined, key = ""): boolean {
  if (
    !next ||
    (next.kind === "property"
      ? next.isReadonly
      : !next.isSync && key.startsWith("["))
  )
    return false;
  return key === "in" || key === "instanceof" || key.startsWith("[");
}

function printProperty(
  node: Property,
  key: string,
  end: string,
  context: PrintContext,
): string {
  const hasValue = node.initializer !== undefined;
  const isDeclared = !hasValue && (node.isDeclared || shadowsObject(node));
  const mark = node.isOptional ? "?" : hasValue || isDeclared ? "" : "!";
  const head = `${isDeclared ? "declare " : ""}${node.modifier ? `${node.modifier} ` : ""}${node.isReadonly ? "readonly " : ""}${key}${mark}: `;

  const type = flatType(node.type, context);
  const value = hasValue ? flatExpression(node.initializer, context) : "";
  const flat = `${head}${type}${hasValue ? " = " : ""}${value}${end}`;
  if (type !== undefined && value !== undefined && fits(flat, 1, context.style))
    return flat;
  if (!hasValue && isUnbreakable(node.type)) return flat;
  const direct =
    type &&
    assignmentWithoutEngine(
      `${head}${type} = `,
      node.initializer,
      end,
      1,
      context,
    );
  if (direct) return direct;

  const left = [head, printType(node.type, context)];
  // To Prettier, the decorators are part of the left side, and a place where it can break.
  const lines = node.decorators.length > 0 ? [hardline] : [];
  const printed = layOut(
    [
      hasValue
        ? printAssignment([lines, left], " =", node.initializer, context)
        : left,
      end,
    ],
    1,
    context.style,
  );
  return printed.trimStart();
}
