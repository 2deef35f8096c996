import { readFileSync } from "node:fs";
import {
  fail,
  limits,
  readAtMost,
  type Reporter,
} from "@schemawright/diagnostics";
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

function refuseSize(file: string): never {
  fail(
    "limit-exceeded",
    `The input is over the input size limit of ${limits.inputSize / 1024 ** 2} MiB.`,
    { location: { file } },
  );
}

export function checkSize(size: number, file: string): void {
  if (size > limits.inputSize) refuseSize(file);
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
  const bytes =
    (await readAtMost(limits.inputSize, stream)) ?? refuseSize(name);
  return { path, name, bytes, ...decodeText(bytes, name, report) };
}
