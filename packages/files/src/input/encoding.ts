import { isUtf8 } from "node:buffer";
import { fail, type Reporter } from "@schemawright/diagnostics";

/** The characters of Windows-1252 from 0x80 to 0x9F. Some Node versions decode them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Text without its byte order mark, from UTF-8, UTF-16 or, with a warning, Windows-1252. */
export function decodeText(
  bytes: Buffer,
  file: string,
  report: Reporter,
): string {
  const refuse = (problem: string): never =>
    fail("bad-encoding", problem, {
      location: { file },
      fix: "Save the schema as UTF-8 text.",
    });
  const utf16 = utf16Encoding(bytes);
  let text: string;
  if (utf16) {
    try {
      text = new TextDecoder(utf16, { fatal: true }).decode(bytes);
    } catch {
      return refuse("The file starts as UTF-16 but is not valid UTF-16.");
    }
  } else if (isUtf8(bytes)) {
    text = bytes.toString("utf8").replace(/^\uFEFF/, "");
  } else {
    text = bytes
      .toString("latin1")
      .replace(
        /[\x80-\x9F]/g,
        (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!,
      );
    const line =
      bytes
        .toString("latin1")
        .split(/\r\n|[\r\n]/)
        .findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
    // Valid UTF-8 beside the bad bytes would turn into nonsense under Windows-1252.
    if (
      /[\xC3-\xC5\xD0\xD1][\x80-\xBF]|[\xE2\xEF][\x80-\xBF]{2}/.test(
        bytes.toString("latin1"),
      ) &&
      !text.includes("\0")
    ) {
      refuse(
        `The file has UTF-8 characters, but line ${line} is not valid UTF-8.`,
      );
    }
    if (!text.includes("\0")) {
      report.warning(
        "bad-encoding",
        "The file is not UTF-8, and is read as Windows-1252.",
        {
          location: { file, line },
          fix: "Check its accented letters, and save it as UTF-8.",
        },
      );
    }
  }
  // GraphQL allows a NUL inside a string, but no text file starts with one or has two in a row.
  if (
    text.slice(0, 4).includes("\0") ||
    text.includes("\0\0") ||
    (!utf16 && !isUtf8(bytes) && text.includes("\0"))
  ) {
    refuse(
      "The file is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252.",
    );
  }
  return text;
}

/** By the byte order mark or, as a schema starts with an ASCII character, by where the zero byte is. */
function utf16Encoding([first, second]: Buffer):
  "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second)
    ? "utf-16be"
    : undefined;
}
