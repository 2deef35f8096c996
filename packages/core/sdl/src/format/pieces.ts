// What the formatter writes before it knows where the lines break: a flat list of text and marks.

/** Between this and its `END`, either every possible break is taken or none. */
export const GROUP = 0;
export const END = 1;
export const INDENT = 2;
export const DEDENT = 3;
/** Dropped at the end of a line. */
export const SPACE = 4;
export const NEWLINE = 5;
/** A break, or else a space. */
export const LINE = 6;
/** A break, or else nothing. */
export const SOFT_LINE = 7;
/** A break, or else a comma and a space. */
export const COMMA_LINE = 8;
/** A break and a bar, or else a space. */
export const BAR_LINE = 9;

/** Text that may not be one column wide for each character. */
export interface Wide {
  kind: "wide";
  text: string;
}

/** The lines inside triple quotes. */
export interface Block {
  kind: "block";
  text: string;
}

/** A comment that waits for the end of the line, and then stands after this many line breaks. */
export interface Trailing {
  kind: "trailing";
  text: string;
  breaks: 0 | 1 | 2;
}

export type Piece = string | number | Wide | Block | Trailing;

export function anyText(text: string): Piece {
  return /[^ -~]/.test(text) ? { kind: "wide", text } : text;
}
