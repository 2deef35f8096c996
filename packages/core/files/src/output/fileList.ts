// A file that takes no header is known by its job's list: a title, then a line `<sum> "<path>"` for each file.
// A path may have several lines, after a git merge or while a run is under way. Any of their sums counts.

import { isUtf8 } from "node:buffer";
import {
  addToGroup,
  fail,
  splitLines,
  withLineFeeds,
} from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { digest } from "../checksum/checksum";
import type { OutputFolder } from "./outputFolder";

const VERSION = 1;
const TITLE = "# Files that Schemawright generated, version ";

export type FileList = Map<string, string[]>;

export function fileListPathOf(job: string): string {
  return `.schemawright.${job}.files`;
}

/** Git may change the line ends of text, which is no edit. */
export function sumOf(bytes: Buffer): string {
  const isText = !bytes.includes(0) && isUtf8(bytes);
  return digest(isText ? withLineFeeds(bytes.toString()) : bytes, 16);
}

/** A line that cannot be read, such as a marker of git's, vouches for no file. */
export function readFileList(folder: OutputFolder): FileList {
  const name = fileListPathOf(folder.job);
  const list: FileList = new Map();
  for (const line of splitLines(folder.read(name)?.text ?? "")) {
    if (line.startsWith(TITLE) && Number(line.slice(TITLE.length)) > VERSION)
      fail("protected-file", "A later release wrote this list of files.", {
        location: { file: folder.nameOf(name) },
        fix: "Update Schemawright.",
      });
    const [, sum, quoted] =
      /^([0-9a-f]{16}) ("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[0-9a-f]{4})*")$/u.exec(
        line,
      ) ?? [];
    if (sum === undefined) continue;
    addToGroup(list, JSON.parse(quoted!) as string, sum);
  }
  return list;
}

export function fileListText(...lists: FileList[]): string {
  const lines = lists
    .flatMap((list) => [...list])
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([path, sums]) =>
      sums.map((sum) => `${sum} ${JSON.stringify(path)}\n`),
    );
  return `${TITLE}${VERSION}\n${[...new Set(lines)].join("")}`;
}
