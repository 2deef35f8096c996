// A folder that does not exist yet is filled under another name, so that it takes one rename and not one for each file.

import { lstatSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { addToGroup } from "@schemawright/diagnostics";
import { listFolder } from "../listFolder";
import type { Change } from "./change";
import { disk } from "./disk";
import { succeeds } from "./guardedMoves";
import { isLeftoverOf, temporaryFolderFor, toWrite } from "./temporaryFiles";

/** `dirname` is slow enough to show, over thousands of long paths. */
const folderOf = (path: string): string =>
  path.slice(0, path.lastIndexOf(sep)) || sep;

function isMissing(path: string): boolean {
  try {
    return !lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return false;
  }
}

function topmostMissing(folder: string): string | undefined {
  if (dirname(folder) === folder || !isMissing(folder)) return undefined;
  return topmostMissing(dirname(folder)) ?? folder;
}

/** The files to create below each folder that is missing. */
export function byNewFolder(changes: readonly Change[]): Map<string, Change[]> {
  const groups = new Map<string, Change[]>();
  const tops = new Map<string, string | undefined>();
  for (const change of changes) {
    if (change.action !== "create") continue;
    const folder = folderOf(change.path);
    if (!tops.has(folder)) tops.set(folder, topmostMissing(folder));
    const top = tops.get(folder);
    if (top !== undefined) addToGroup(groups, top, change);
  }
  return groups;
}

function sweepBeside(folder: string): void {
  const parent = dirname(folder);
  for (const { name } of listFolder(parent))
    if (isLeftoverOf(folder, name))
      succeeds(() => disk().removeSync(join(parent, name)));
}

/** Removes what killed runs had filled for a folder or one above it, which someone may have made since. */
export function sweepAround(folder: string): void {
  for (let each = folder; each !== dirname(each); each = dirname(each))
    sweepBeside(each);
}

/** Writes a folder's files into one beside it, and gives that. After any trouble it leaves nothing, and gives undefined. */
export function fillBeside(
  folder: string,
  files: readonly Change[],
): string | undefined {
  sweepBeside(folder);
  const staged = temporaryFolderFor(folder);
  if (!succeeds(() => mkdirSync(staged))) return undefined;
  const made = new Set([staged]);
  const isFilled = succeeds(() => {
    for (const { path, text } of files) {
      const target = staged + path.slice(folder.length);
      const inner = folderOf(target);
      if (made.size < made.add(inner).size) disk().ensureDirSync(inner);
      // A disk that ignores letter case may take two of the names for one.
      writeFileSync(target, toWrite(text!), { encoding: "utf8", flag: "wx" });
    }
  });
  if (isFilled) return staged;
  succeeds(() => disk().removeSync(staged));
  return undefined;
}

/** False if someone has made the folder meanwhile, or Windows holds on to a file in it. */
export function moveIntoPlace(staged: string, folder: string): boolean {
  return isMissing(folder) && succeeds(() => renameSync(staged, folder));
}
