import {
  chmodSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, sep } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";

export interface Change {
  /** `sweep` removes a temporary file that a killed run left behind. */
  action: "create" | "update" | "delete" | "unchanged" | "sweep";
  path: string;
  text?: string;
  /** What is on disk now, to put back if a later change fails. */
  previous?: Buffer;
  /** Folders below this one are removed when a deletion empties them. */
  root?: string;
}

const TEMPORARY = /(?:^|\/)\.schemawright-(\d+)-\d+\.tmp$/;
let temporaryCount = 0;

/** Whether a path is a temporary file of a run that is over. */
export function isLeftover(path: string): boolean {
  const pid = Number(TEMPORARY.exec(path)?.[1]);
  if (!pid) return false;
  try {
    return pid === process.pid || !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EPERM";
  }
}

function temporaryBeside(path: string): string {
  return `${dirname(path)}${sep}.schemawright-${process.pid}-${temporaryCount++}.tmp`;
}

/**
 * Makes all the changes or none. Every new text is first written beside its target, which is where
 * a full disk or a missing permission shows; then each is renamed into place, which is atomic.
 */
export function applyChanges(changes: readonly Change[]): void {
  const undo: (() => void)[] = [];
  const folders = new Set<string>();
  let current = "";

  const stage = ({ path, text, previous }: Change): string => {
    const folder = dirname((current = path));
    if (!folders.has(folder)) {
      const created = mkdirSync(folder, { recursive: true });
      if (created !== undefined)
        undo.push(() => removeEmptyFolders(folder, dirname(created)));
      folders.add(folder);
    }
    const temporary = temporaryBeside(path);
    undo.push(() => rmSync(temporary, { force: true }));
    writeFileSync(temporary, text!);
    if (previous) chmodSync(temporary, statSync(path).mode);
    return temporary;
  };
  const restore = ({ path, previous }: Change): void =>
    previous ? writeFileSync(path, previous) : rmSync(path);

  try {
    for (const { action, path } of changes)
      if (action === "sweep") rmSync((current = path), { force: true });
    const writes = changes.filter(
      ({ action }) => action === "create" || action === "update",
    );
    const staged = writes.map(stage);
    // Deletions go first: on a case-insensitive disk, the old and the new name may be one file.
    for (const change of changes.filter(({ action }) => action === "delete")) {
      rmSync((current = change.path));
      undo.push(() => restore(change));
    }
    writes.forEach((change, index) => {
      renameSync(staged[index]!, (current = change.path));
      undo.push(() => restore(change));
    });
  } catch (error) {
    const stuck = undo.reverse().filter((step) => !succeeds(step)).length;
    const outcome =
      stuck === 0
        ? "Nothing was changed."
        : `${stuck} changes could not be undone; run again to repair them.`;
    fail(
      "write-failed",
      `The file cannot be written (${(error as NodeJS.ErrnoException).code ?? messageOf(error)}). ${outcome}`,
      {
        location: { file: displayPath(current) },
      },
    );
  }
  for (const { path, root } of changes)
    if (root !== undefined) removeEmptyFolders(dirname(path), root);
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

function removeEmptyFolders(folder: string, above: string): void {
  if (folder.length > above.length && succeeds(() => rmdirSync(folder)))
    removeEmptyFolders(dirname(folder), above);
}
