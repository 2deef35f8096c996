import {
  BAR_LINE,
  COMMA_LINE,
  DEDENT,
  END,
  GROUP,
  INDENT,
  NEWLINE,
  SOFT_LINE,
  SPACE,
  type Piece,
  type Trailing,
} from "./pieces";
import { isAllIndented } from "./strings";
import { widthOf } from "./widthOf";

export interface Style {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  bracketSpacing: boolean;
}

/** What a mark is where it does not break. */
const flatText = (mark: number): string =>
  mark === SOFT_LINE ? "" : mark === COMMA_LINE ? ", " : " ";

/** Whether the group that opens at `start` can stay on its line, with what follows it up to the next possible break. */
function fits(pieces: readonly Piece[], start: number, room: number): boolean {
  let [open, isPast] = [0, false];
  for (let index = start; room >= 0 && index < pieces.length; index++) {
    const piece = pieces[index]!;
    if (typeof piece === "string") room -= piece.length;
    else if (typeof piece === "object") {
      if (piece.kind === "wide") room -= widthOf(piece.text);
      else if (!isPast) return false;
      else if (piece.kind === "block") return room >= 3;
    } else if (piece === GROUP) open++;
    else if (piece === END) isPast ||= --open === 0;
    else if (piece === SPACE) room--;
    else if (piece >= NEWLINE) {
      if (isPast || piece === NEWLINE) return isPast;
      room -= flatText(piece).length;
    }
  }
  return room >= 0;
}

/** Decides where the lines break, as Prettier does. It starts and ends at the beginning of a line. */
export function layOut(
  pieces: readonly Piece[],
  { printWidth, tabWidth, useTabs }: Style,
): string {
  const unit = useTabs ? "\t" : " ".repeat(tabWidth);
  const pads: string[] = [];
  const padOf = (levels: number): string =>
    (pads[levels] ??= unit.repeat(levels));
  const out: string[] = [];
  const waiting: [Trailing, depth: number][] = [];
  /** Measured only if a group follows on its line. */
  const wide: string[] = [];
  /** White space that is written once text follows it. */
  let space = "";
  let [depth, column] = [0, 0];
  /** How many groups that stay on one line are open. */
  let flat = 0;

  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index]!;
    if (typeof piece === "string") {
      out.push(space + piece);
      space = "";
      column += piece.length;
    } else if (typeof piece === "object") {
      if (piece.kind === "trailing") {
        waiting.push([piece, depth]);
        continue;
      }
      if (piece.kind === "wide") {
        out.push(space + piece.text);
        wide.push(piece.text);
      } else {
        out.push(space + printBlock(piece.text, padOf(depth)));
        column = depth * tabWidth + 3;
        wide.length = 0;
      }
      space = "";
    } else if (piece === GROUP) {
      while (wide.length > 0) column += widthOf(wide.pop()!);
      if (flat > 0 || fits(pieces, index, printWidth - column)) flat++;
    } else if (piece === END) flat &&= flat - 1;
    else if (piece === INDENT) depth++;
    else if (piece === DEDENT) depth--;
    else if (piece === SPACE || flat > 0) {
      const text = flatText(piece);
      space += text;
      column += text.length;
    } else {
      if (waiting.length > 0)
        for (const [{ text, breaks }, own] of waiting.splice(0)) {
          out.push(
            breaks === 0 ? `${space} ` : "\n".repeat(breaks) + padOf(own),
            text,
          );
          space = "";
        }
      out.push("\n");
      space = piece === BAR_LINE ? `${padOf(depth)}| ` : padOf(depth);
      column = depth * tabWidth + (piece === BAR_LINE ? 2 : 0);
      if (wide.length > 0) wide.length = 0;
    }
  }
  return out.join("");
}

function printBlock(text: string, pad: string): string {
  if (text === "") return `"""\n${pad}"""`;
  const lines =
    pad && text.includes("\n") ? text.replace(/\n(?!\n)/g, `\n${pad}`) : text;
  return `"""${isAllIndented(text) ? "" : `\n${pad}`}${lines}\n${pad}"""`;
}
