import {
  codeFrame,
  splitLines,
  type Location,
} from "@schemawright/diagnostics";

export interface TextFile {
  /** As diagnostics show it. */
  name: string;
  text: string;
}

/** GraphQL text, and where a file has it. */
export interface Excerpt {
  file: TextFile;
  /** What the code gets at run time, with one `HOLE` for each `${…}`. */
  text: string;
  /** For a literal in code, the offsets of each piece between its holes. Without them the text is the whole file. */
  spans?: readonly (readonly [start: number, end: number])[];
  /** The text is a constant, which code may pass to the generated `graphql()`. */
  isArgument?: boolean;
}

export function locateIn(
  { name, text }: TextFile,
  offset: number,
  length?: number,
): Location {
  const above = splitLines(text.slice(0, offset));
  const [line, column] = [above.length, above.at(-1)!.length + 1];
  const frame = codeFrame(splitLines(text), line, column, length);
  return { file: name, line, column, frame };
}

/** Matches what a literal spells one character with, or none with. */
const CHARACTER =
  /(\\(?:\r\n?|\n))|(\\u\{0*[1-9a-f]\w{4,}\})|\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\[^]|\r\n|[^]/gi;

/** Where the file has the character at `index` of an excerpt. Escapes and holes take more room there. */
export function locateInExcerpt(
  { file, spans }: Excerpt,
  index: number,
  length?: number,
): Location {
  let rest = index;
  for (const [start, end] of spans ?? []) {
    for (const match of file.text.slice(start, end).matchAll(CHARACTER)) {
      const [, continuation, astral] = match;
      rest -= continuation ? 0 : astral ? 2 : 1;
      if (rest < 0) return locateIn(file, start + match.index, length);
    }
    if (--rest < 0) return locateIn(file, end, length);
  }
  return locateIn(file, index, length);
}
