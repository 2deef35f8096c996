import { Unreadable } from "@schemawright/schema";
import {
  colon,
  description,
  directives,
  lines,
  parenthesised,
  colonAndType,
  typeAndDefault,
  type Format,
} from "./formatValues";
import type { NodeWriter } from "./nodeWriter";
import {
  BAR_LINE,
  DEDENT,
  END,
  GROUP,
  INDENT,
  LINE,
  type Piece,
} from "./pieces";

const LOCATION =
  /^(QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_SPREAD|INLINE_FRAGMENT|SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|ENUM_VALUE|INPUT_OBJECT|(FRAGMENT|VARIABLE|FRAGMENT_VARIABLE|FIELD|ARGUMENT|INPUT_FIELD|DIRECTIVE)_DEFINITION)$/;

export const OPERATION: RegExp = /^(query|mutation|subscription)$/;

function field(out: NodeWriter): void {
  description(out);
  out.name();
  parenthesised(out, inputValue, true);
  colonAndType(out);
  directives(out, true);
}

function inputValue(out: NodeWriter): void {
  description(out, LINE);
  out.name();
  typeAndDefault(out);
}

function enumValue(out: NodeWriter): void {
  description(out);
  if (/^(true|false|null)$/.test(out.tokens.text)) throw new Unreadable();
  out.name();
  directives(out, true);
}

function root(out: NodeWriter): void {
  if (!OPERATION.test(out.tokens.text)) throw new Unreadable();
  out.pieces.push(out.tokens.text);
  out.tokens.advance();
  colon(out);
  out.name();
}

function body(out: NodeWriter, member: Format): boolean {
  if (!out.takes("{")) return false;
  out.pieces.push(" {");
  lines(out, member);
  return true;
}

/** Names with a mark between them, which may also stand before the first. */
function joined(
  out: NodeWriter,
  mark: "&" | "|",
  separator: Piece[],
  allowed?: RegExp,
): void {
  out.takes(mark);
  for (;;) {
    if (allowed?.test(out.tokens.text) === false) throw new Unreadable();
    out.name();
    if (!out.takes(mark)) return;
    out.pieces.push(...separator);
  }
}

function interfaces(out: NodeWriter): boolean {
  if (!out.takesWord("implements")) return false;
  out.pieces.push(" implements ", INDENT, GROUP);
  joined(out, "&", [" &", LINE]);
  out.pieces.push(END, DEDENT);
  return true;
}

function members(out: NodeWriter): boolean {
  if (!out.takes("=")) return false;
  out.pieces.push(" =", INDENT, BAR_LINE);
  joined(out, "|", [LINE, "| "]);
  out.pieces.push(DEDENT);
  return true;
}

function directiveDefinition(out: NodeWriter): void {
  parenthesised(out, inputValue, true);
  directives(out, true);
  if (out.takesWord("repeatable")) out.pieces.push(" repeatable");
  if (!out.takesWord("on")) throw new Unreadable();
  out.pieces.push(" on ");
  joined(out, "|", [" | "], LOCATION);
}

/** From the keyword on. */
export function typeSystemDefinition(
  out: NodeWriter,
  isExtension: boolean,
): void {
  const { tokens, pieces } = out;
  const keyword = tokens.text;
  out.expect("name");
  if (keyword === "union") pieces.push(GROUP);
  pieces.push(isExtension ? `extend ${keyword}` : keyword);
  if (keyword === "directive") out.expect("@");
  if (keyword !== "schema") {
    pieces.push(keyword === "directive" ? " @" : " ");
    out.name();
  }
  if (keyword === "directive" && !isExtension) return directiveDefinition(out);

  const hasFields = keyword === "type" || keyword === "interface";
  const hasInterfaces = hasFields && interfaces(out);
  const hasDirectives = directives(out, true);
  let hasMembers = false;
  if (hasFields) hasMembers = body(out, field);
  else if (keyword === "input") hasMembers = body(out, inputValue);
  else if (keyword === "enum") hasMembers = body(out, enumValue);
  else if (keyword === "schema") hasMembers = body(out, root);
  else if (keyword === "union") {
    hasMembers = members(out);
    pieces.push(END);
  } else if (keyword !== "scalar" && keyword !== "directive")
    throw new Unreadable();

  const isWhole = isExtension
    ? hasInterfaces || hasDirectives || hasMembers
    : hasMembers || keyword !== "schema";
  if (!isWhole) throw new Unreadable();
}
