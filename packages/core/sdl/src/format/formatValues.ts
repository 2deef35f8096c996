// What definitions and operations share. Each function reads one construct, and writes it.

import {
  blockText,
  blockValue,
  quotedValue,
  Unreadable,
} from "@schemawright/schema";
import type { NodeWriter } from "./nodeWriter";
import {
  anyText,
  COMMA_LINE,
  DEDENT,
  END,
  GROUP,
  INDENT,
  LINE,
  NEWLINE,
  SOFT_LINE,
  SPACE,
  type Piece,
} from "./pieces";
import { quoted, trimmed } from "./strings";

/** `isConstant` forbids variables. */
export type Format = (out: NodeWriter, isConstant: boolean) => void;

/** Most blocks: one line of its own, with nothing to trim. */
const TIDY_LINE = /^"""\n[ \t]*(\S[^\n]*)(?<=\S)\n[ \t]*"""$/;

function stringPiece(out: NodeWriter, isDescription: boolean): Piece {
  const { tokens } = out;
  const token = tokens.text;
  if (tokens.kind === "string")
    return anyText(token.includes("\\") ? quoted(quotedValue(token)) : token);
  const line = TIDY_LINE.exec(token)?.[1];
  if (line !== undefined) {
    tokens.count(2);
    return { kind: "block", text: line };
  }
  for (let at = token.indexOf("\n"); at >= 0; at = token.indexOf("\n", at + 1))
    tokens.count(1);
  const text = blockText(token);
  const tidy = isDescription && out.keepsText ? text : trimmed(text);
  // A value must not change, and in quotes Prettier leaves it alone too.
  return isDescription || tidy === text
    ? { kind: "block", text: tidy }
    : anyText(quoted(blockValue(token)));
}

/** `afterQuoted` follows one in single quotes. Gives whether there is one. */
export function description(
  out: NodeWriter,
  afterQuoted: Piece = NEWLINE,
): boolean {
  const { kind } = out.tokens;
  if (kind !== "block" && kind !== "string") return false;
  out.leaf(stringPiece(out, true));
  out.pieces.push(kind === "block" ? NEWLINE : afterQuoted);
  return true;
}

/** One or more items and the closing bracket, with `separator` between them. */
function items(
  out: NodeWriter,
  item: Format,
  isConstant: boolean,
  close: ")" | "]" | "}",
  separator: Piece,
  keepsBlankLines: boolean,
): void {
  for (;;) {
    out.open();
    item(out, isConstant);
    out.close();
    if (out.takes(close)) return;
    if (keepsBlankLines) out.keepBlankLine();
    out.pieces.push(separator);
  }
}

/** What follows an opening brace, with each item on a line of its own. */
export function lines(out: NodeWriter, item: Format): void {
  out.pieces.push(INDENT, NEWLINE);
  items(out, item, true, "}", NEWLINE, true);
  out.pieces.push(DEDENT, NEWLINE, "}");
}

export function parenthesised(
  out: NodeWriter,
  item: Format,
  isConstant: boolean,
  keepsBlankLines = true,
): void {
  if (!out.takes("(")) return;
  out.pieces.push(GROUP, "(", INDENT, SOFT_LINE);
  items(out, item, isConstant, ")", COMMA_LINE, keepsBlankLines);
  out.pieces.push(DEDENT, SOFT_LINE, ")", END);
}

export function colon(out: NodeWriter): void {
  out.expect(":");
  out.pieces.push(": ");
}

export function namedValue(out: NodeWriter, isConstant: boolean): void {
  out.name();
  colon(out);
  out.open();
  value(out, isConstant);
  out.close();
}

export function variable(out: NodeWriter): void {
  out.expect("$");
  out.pieces.push("$");
  out.name();
}

function value(out: NodeWriter, isConstant: boolean): void {
  const { tokens, pieces } = out;
  const { kind } = tokens;
  if (kind === "$" && !isConstant) return variable(out);
  if (kind === "[" || kind === "{") return listOrObject(out, isConstant, kind);
  if (kind === "name" || kind === "number") pieces.push(tokens.text);
  else if (kind === "string" || kind === "block")
    pieces.push(stringPiece(out, false));
  else throw new Unreadable();
  tokens.advance();
}

function listOrObject(
  out: NodeWriter,
  isConstant: boolean,
  open: "[" | "{",
): void {
  const { tokens, pieces } = out;
  const close = open === "[" ? "]" : "}";
  tokens.advance();
  pieces.push(GROUP, open);
  const isSpaced =
    open === "{" && tokens.kind !== close && out.style.bracketSpacing;
  if (tokens.kind === close) {
    out.dangle();
    tokens.advance();
  } else {
    if (isSpaced) pieces.push(SPACE);
    pieces.push(INDENT, SOFT_LINE);
    items(
      out,
      open === "[" ? value : namedValue,
      isConstant,
      close,
      COMMA_LINE,
      false,
    );
    pieces.push(DEDENT);
  }
  pieces.push(isSpaced ? LINE : SOFT_LINE, close, END);
}

export function colonAndType(out: NodeWriter): void {
  if (out.tokens.advanceToPlainType()) {
    out.pieces.push(": ");
    return out.name();
  }
  colon(out);
  type(out);
}

function type(out: NodeWriter): void {
  out.open();
  if (out.tokens.kind === "[") {
    out.open();
    out.expect("[");
    out.pieces.push("[");
    type(out);
    out.expect("]");
    out.pieces.push("]");
    out.close();
  } else out.name();
  if (out.takes("!")) out.pieces.push("!");
  out.close();
}

/** What follows the name of an argument, an input field or a variable. */
export function typeAndDefault(out: NodeWriter): void {
  colonAndType(out);
  if (out.takes("=")) {
    out.pieces.push(" = ");
    out.open();
    value(out, true);
    out.close();
  }
  directives(out, true);
}

/** Those of an operation or a fragment are not indented. */
export function directives(
  out: NodeWriter,
  isConstant: boolean,
  isIndented = true,
): boolean {
  const { tokens, pieces } = out;
  if (tokens.kind !== "@") return false;
  if (isIndented) pieces.push(SPACE, GROUP, INDENT, SOFT_LINE);
  else pieces.push(GROUP, LINE);
  for (;;) {
    out.open();
    tokens.advance();
    pieces.push("@");
    out.name();
    parenthesised(out, namedValue, isConstant);
    out.close();
    if (tokens.kind !== "@") break;
    pieces.push(LINE);
  }
  if (isIndented) pieces.push(DEDENT);
  pieces.push(END);
  return true;
}
