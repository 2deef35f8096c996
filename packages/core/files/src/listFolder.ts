import { readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { fail } from "@schemawright/diagnostics";
import { displayPath } from "./displayPath";
import { errorCodeOf, isAbsence } from "./stat";

/** The entries of a folder, or none when it is missing or closed to us. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files below an output folder, relative to it. Links are not followed. */
export function listFiles(folder: string, prefix = ""): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsence(error)) return [];
    fail(
      "write-failed",
      `This folder in the output cannot be read (${errorCodeOf(error)}).`,
      { location: { file: displayPath(folder) } },
    );
  }
  return entries.flatMap((entry) => {
    if (entry.isFile()) return prefix + entry.name;
    const isOurs =
      entry.isDirectory() &&
      entry.name !== "node_modules" &&
      entry.name !== ".git";
    return isOurs
      ? listFiles(join(folder, entry.name), `${prefix}${entry.name}/`)
      : [];
  });
}
