// Single steps on the disk. Each looks at its target at the last moment, since an editor may save at any time.
// fs-extra's `move` will not do: it removes the target first, so a killed run would leave no file.

import {
  existsSync,
  linkSync,
  readFileSync,
  renameSync,
  unlinkSync,
} from "node:fs";
import { errorCodeOf } from "../stat";
import { temporaryBeside } from "./temporaryFiles";

/** The file is no longer what the plan found. */
export class FileChanged extends Error {}

/** What Windows answers while a virus scanner, an indexer or an editor has a file open. */
const BUSY = new Set(["EACCES", "EBUSY", "EPERM"]);
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 1200];

function patiently(step: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return step();
    } catch (error) {
      if (!BUSY.has(errorCodeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}

export function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Undefined stands for no file. */
export function expectContent(path: string, bytes: Buffer | undefined): void {
  const exists = existsSync(path);
  if (bytes ? !exists || !readFileSync(path).equals(bytes) : exists)
    throw new FileChanged();
}

/** Renames `source` to `path`, if that still holds `expected`. */
export function replace(
  source: string,
  path: string,
  expected: Buffer | undefined,
): void {
  // A second name for the old file catches a save that lands between the look and the rename.
  const witness = expected && temporaryBeside(path);
  const isWatched = witness && succeeds(() => linkSync(path, witness));
  try {
    patiently(() => {
      expectContent(path, expected);
      renameSync(source, path);
    });
  } catch (error) {
    if (isWatched) succeeds(() => unlinkSync(witness));
    throw error;
  }
  if (isWatched) discard(witness, path, expected);
}

/** Deletes a file, if it still holds `expected`. */
export function remove(path: string, expected: Buffer): void {
  const aside = temporaryBeside(path);
  patiently(() => {
    expectContent(path, expected);
    renameSync(path, aside);
  });
  discard(aside, path, expected);
}

/** Deletes what was at `path` a moment ago, or puts it back if it was written to meanwhile. */
function discard(old: string, path: string, expected: Buffer): void {
  if (!succeeds(() => expectContent(old, expected))) {
    patiently(() => renameSync(old, path));
    throw new FileChanged();
  }
  succeeds(() => unlinkSync(old));
}
