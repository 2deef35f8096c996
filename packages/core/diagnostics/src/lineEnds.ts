/** As Prettier's `endOfLine` names them. */
export type LineEnd = "lf" | "crlf" | "cr";

const LINE_END = /\r\n?|\n/;

export function splitLines(text: string): string[] {
  return text.split(LINE_END);
}

/** That of the first line. */
export function lineEndOf(text: string): LineEnd {
  const end = text.includes("\r") ? LINE_END.exec(text)![0] : "\n";
  return end === "\n" ? "lf" : end === "\r" ? "cr" : "crlf";
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** For text that has only `\n`. */
export function withLineEnds(
  text: string,
  end: LineEnd | "auto" | undefined,
): string {
  return end === "crlf" || end === "cr"
    ? text.replaceAll("\n", end === "cr" ? "\r" : "\r\n")
    : text;
}
