import { Unreadable } from "@schemawright/schema";
import {
  colon,
  description,
  directives,
  lines,
  namedValue,
  parenthesised,
  typeAndDefault,
  variable,
} from "./formatValues";
import type { NodeWriter } from "./nodeWriter";
import { NEWLINE } from "./pieces";

function variableDefinition(out: NodeWriter): void {
  description(out);
  out.open();
  variable(out);
  out.close();
  typeAndDefault(out);
}

function selection(out: NodeWriter): void {
  const { tokens, pieces } = out;
  const isFragment = out.takes("...");
  if (isFragment) pieces.push("...");
  const hasCondition = isFragment && out.takesWord("on");
  const isInline = hasCondition || (isFragment && tokens.kind !== "name");
  if (hasCondition) pieces.push(" on ");
  if (hasCondition || !isInline) out.name();
  if (!isFragment && tokens.kind === ":") {
    colon(out);
    out.name();
  }
  if (!isInline) parenthesised(out, namedValue, false);
  directives(out, false);
  if (isInline || (!isFragment && tokens.kind === "{")) selectionSet(out, " ");
}

export function selectionSet(out: NodeWriter, before: "" | " "): void {
  out.pieces.push(before);
  out.open();
  out.expect("{");
  out.pieces.push("{");
  if (out.tokens.kind === "}") {
    if (out.dangle()) out.pieces.push(NEWLINE);
    out.tokens.advance();
    out.pieces.push("}");
  } else lines(out, selection);
  out.close();
}

/** An operation or a fragment, from the keyword on. */
export function executableDefinition(out: NodeWriter): void {
  const { tokens, pieces } = out;
  const keyword = tokens.text;
  const isFragment = keyword === "fragment";
  pieces.push(keyword);
  tokens.advance();
  if (isFragment && (tokens.kind !== "name" || tokens.text === "on"))
    throw new Unreadable();
  if (tokens.kind === "name" || tokens.kind === "(") pieces.push(" ");
  if (tokens.kind === "name") out.name();
  parenthesised(out, variableDefinition, true, false);
  if (isFragment) {
    if (!out.takesWord("on")) throw new Unreadable();
    pieces.push(" on ");
    out.name();
  }
  directives(out, false, false);
  selectionSet(out, " ");
}
