import {
  rawCode,
  symbolMark,
  type Parameter,
  type RawCode,
} from "./expressions";
import { KIND, type CodeSymbol, type RawSymbol } from "./symbols";

/** A string is written as a literal, so that users' text can never become code. */
export type TemplateValue =
  CodeSymbol | Parameter | RawCode | string | number | boolean;

/** Code as text, with the imports that its symbols need. A global has to be a symbol too, or a generated name may hide it. */
export function template(
  texts: TemplateStringsArray,
  ...values: TemplateValue[]
): RawCode {
  return joinCode(
    texts.flatMap((text, index) =>
      index < values.length ? [text, pieceOf(values[index]!)] : text,
    ),
  );
}

function pieceOf(value: TemplateValue): string | RawCode {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return `(${value})`;
  if (value[KIND] === "symbol")
    return rawCode(symbolMark(0), [], [{ symbol: value, isValue: true }]);
  return value[KIND] === "parameter" ? value.name : value;
}

/** Puts pieces of code end to end. Here a string is code. */
export function joinCode(pieces: readonly (string | RawCode)[]): RawCode {
  const globals: string[] = [];
  const symbols: RawSymbol[] = [];
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    text += piece.text
      .split("\0")
      .map((part, index) =>
        index % 2 ? symbolMark(Number(part) + symbols.length) : part,
      )
      .join("");
    globals.push(...piece.globals);
    symbols.push(...(piece.symbols ?? []));
  }
  return rawCode(text, globals, symbols);
}
