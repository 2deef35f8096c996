import { readFileSync } from "node:fs";
import { fail, limits, type Reporter } from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";
import { noteFile, noteUnrepeatable } from "../readLog";
import { errorCodeOf, statOrNothing } from "../stat";
import { decodeText, type DecodedText } from "./encoding";

export interface InputFile extends DecodedText {
  /** Absolute. */
  path: string;
  /** As diagnostics show it. */
  name: string;
  bytes: Buffer;
}

export function checkSize(size: number, file: string): void {
  if (size <= limits.inputSize) return;
  fail(
    "limit-exceeded",
    `The input is over the input size limit of ${limits.inputSize / 1024 ** 2} MiB.`,
    { location: { file } },
  );
}

export function readInput(path: string, report: Reporter): InputFile {
  const name = displayPath(path);
  noteFile(path);
  checkSize(statOrNothing(path)?.size ?? 0, name);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    fail("missing-input", `The file cannot be read (${errorCodeOf(error)}).`, {
      location: { file: name },
    });
  }
  return { path, name, bytes, ...decodeText(bytes, name, report) };
}

/** `path` is the file that the text should be taken for. */
export async function readStream(
  stream: AsyncIterable<Buffer>,
  path: string,
  report: Reporter,
): Promise<InputFile> {
  noteUnrepeatable();
  const name = "stdin";
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length), name);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  return { path, name, bytes, ...decodeText(bytes, name, report) };
}
