const WIDTH = 100;

/** Shows a line (counted from 1) and the one before it, with carets under `length` characters. `linesAbove` are missing from `lines`. */
export function codeFrame(
  lines: readonly string[],
  line: number,
  column: number,
  length = 1,
  linesAbove = 0,
): string {
  // A minified schema is one huge line, so show a window of it.
  const start = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const excerpt = (number: number): string =>
    (lines[number - 1] ?? "")
      .slice(start, start + WIDTH)
      .replace(/\p{Cc}/gu, " ");
  const width = String(linesAbove + line).length;
  const gutter = (number?: number): string =>
    `${(number === undefined ? "" : String(linesAbove + number)).padStart(width)} | `;

  const offset = column - 1 - start;
  const carets = "^".repeat(
    Math.max(1, Math.min(length, excerpt(line).length - offset)),
  );
  const rows = [
    gutter(line) + excerpt(line),
    gutter() + " ".repeat(offset) + carets,
  ];
  if (line > 1 && excerpt(line - 1).trim() !== "")
    rows.unshift(gutter(line - 1) + excerpt(line - 1));
  return rows.map((row) => row.trimEnd()).join("\n");
}
