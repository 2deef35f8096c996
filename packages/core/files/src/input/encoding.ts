import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import {
  splitLines,
  fail,
  type Details,
  type Reporter,
} from "@schemawright/diagnostics";
import type * as Chardet from "chardet";

export interface DecodedText {
  /** Without the byte order mark. */
  text: string;
  /** The encoding, when nothing in the file says that it is the right one. */
  guess?: "UTF-16" | "Windows-1252";
}

/** Reads UTF-8, UTF-16 or, with a warning, Windows-1252. */
export function decodeText(
  bytes: Buffer,
  file: string,
  report: Reporter,
): DecodedText {
  const refuse = (problem: string, line?: number): never =>
    fail("bad-encoding", problem, {
      location: { file, line },
      fix: "Save it as UTF-8 text.",
    });
  const decoded = guessText(bytes);
  const { text, guess } = decoded;
  if (guess === "Windows-1252" && utf16Encoding(bytes))
    refuse("The file starts as UTF-16 but is not valid UTF-16.");
  // GraphQL allows a NUL inside a string, but no text file starts with one or has two in a row.
  if (
    text.slice(0, 4).includes("\0") ||
    text.includes(guess === "Windows-1252" ? "\0" : "\0\0")
  )
    refuse(
      "The file is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252.",
    );
  if (guess !== "Windows-1252") return decoded;

  const line =
    splitLines(bytes.toString("latin1")).findIndex(
      (each) => !isUtf8(Buffer.from(each, "latin1")),
    ) + 1;
  if (isMultiByte(bytes))
    refuse(
      `The file is not UTF-8: line ${line} is not valid UTF-8. It may be in an encoding such as GBK, CP949 or Shift JIS, or in a mix of two.`,
      line,
    );
  report.warning(
    "bad-encoding",
    "The file is not UTF-8, and is read as Windows-1252.",
    {
      location: { file, line },
      fix: "Check its letters outside ASCII, and save it as UTF-8.",
    },
  );
  return decoded;
}

/** Whether the bytes are East Asian text, or UTF-8 with a few bad bytes. Windows-1252 would garble either. */
function isMultiByte(bytes: Buffer): boolean {
  const chardet = createRequire(import.meta.url)("chardet") as typeof Chardet;
  // chardet gives 10 to an encoding that it merely cannot rule out.
  return chardet
    .analyse(bytes)
    .some(
      ({ name, confidence }) =>
        confidence > 10 && /^(UTF-8|GB|Big5|EUC|Shift_JIS)/.test(name),
    );
}

/** Reads any bytes: as Unicode if they are that, and otherwise as Windows-1252. */
export function guessText(bytes: Buffer): DecodedText {
  const utf16 = utf16Encoding(bytes);
  if (utf16) {
    try {
      const text = new TextDecoder(utf16, { fatal: true }).decode(bytes);
      return bytes[0]! < 0xfe ? { text, guess: "UTF-16" } : { text };
    } catch {
      // It falls to the reading that takes any bytes.
    }
  } else if (isUtf8(bytes)) return { text: new TextDecoder().decode(bytes) };
  // Without `stream`, some Node versions decode this as Latin-1.
  const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  return { text, guess: "Windows-1252" };
}

/** The arguments of a diagnostic for a file that would be written back in another encoding than its own. */
export function rewriteProblem(
  file: string,
): ["bad-encoding", string, Details] {
  return [
    "bad-encoding",
    "The file is not UTF-8 and does not name its encoding, so rewriting it could destroy its text. It is left as it is.",
    { location: { file }, fix: "Save it as UTF-8, and run again." },
  ];
}

/** By the byte order mark or, as source text starts with an ASCII character, by where the zero byte is. */
function utf16Encoding([first, second]: Buffer):
  "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second)
    ? "utf-16be"
    : undefined;
}
