import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { noteFile } from "./readLog";

/** A folder and all that are above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The nearest file of a name at or above a folder. Each place that was tried is noted, since a file may yet appear there. */
export function nearestFile(name: string, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map((each) => join(each, name))
    .find((path) => (noteFile(path), existsSync(path)));
}
