// The text format of PostgreSQL's COPY: a line for each row, with tabs between its values.
import { StringDecoder } from "node:string_decoder";
import { bufferOf, type Row, type Value } from "../values/value";

const LETTERS = "btnvfr";
const CONTROLS = "\b\t\n\v\f\r";

const unescape = (_: string, letter: string): string =>
  CONTROLS[LETTERS.indexOf(letter)] ?? letter;

export function parseLine(line: string): Row {
  const row: Row = line.split("\t");
  if (!line.includes("\\")) return row;
  for (let at = 0; at < row.length; at++) {
    const text = row[at] as string;
    if (text.includes("\\"))
      row[at] = text === "\\N" ? null : text.replace(/\\([^])/g, unescape);
  }
  return row;
}

export async function* parseRows(
  chunks: AsyncIterable<Buffer>,
): AsyncIterable<Row[]> {
  const decoder = new StringDecoder();
  let begun = "";
  for await (const chunk of chunks) {
    const lines = decoder.write(chunk).split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop()!;
    if (lines.length > 0) yield lines.map(parseLine);
  }
}

const SPECIAL = /[\\\t\n\r]/;
const escape = (character: string): string =>
  `\\${LETTERS[CONTROLS.indexOf(character)] ?? character}`;

function printValue(value: Value): string {
  if (typeof value === "string")
    return SPECIAL.test(value) ? value.replace(/[\\\t\n\r]/g, escape) : value;
  if (value === null) return "\\N";
  if (typeof value === "object")
    return `\\\\x${bufferOf(value).toString("hex")}`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export async function* printRows(
  batches: AsyncIterable<Row[]> | Iterable<Row[]>,
): AsyncIterable<Buffer> {
  for await (const rows of batches) {
    let text = "";
    for (const row of rows) text += `${row.map(printValue).join("\t")}\n`;
    yield Buffer.from(text);
  }
}

/** More than the buffers between us and the server hold. */
const KEPT_BYTES = 24 * 2 ** 20;

/** Counts the lines that are sent, and keeps the last of them, since the server names a bad row only by its number. */
export class SentLines {
  count = 0;
  readonly #chunks: { chunk: Buffer; before: number }[] = [];
  #bytes = 0;

  add(chunk: Buffer): void {
    this.#chunks.push({ chunk, before: this.count });
    for (let at = -1; (at = chunk.indexOf(10, at + 1)) >= 0;) this.count++;
    this.#bytes += chunk.length;
    while (this.#bytes - this.#chunks[0]!.chunk.length > KEPT_BYTES)
      this.#bytes -= this.#chunks.shift()!.chunk.length;
  }

  /** The first is 1. */
  row(line: number): Row | undefined {
    const start = Math.max(
      0,
      this.#chunks.findLastIndex(({ before }) => before < line - 1),
    );
    const kept = this.#chunks.slice(start);
    const text = Buffer.concat(kept.map(({ chunk }) => chunk))
      .toString()
      .split("\n")[line - 1 - (kept[0]?.before ?? 0)];
    return text === undefined ? undefined : parseLine(text);
  }
}
