import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { statOrNothing } from "../stat";

/** An older lock is a crashed git's, or one that waits for a commit message. */
const LONGEST_CHECKOUT_MS = 10_000;

/** Whether git is changing the work tree, whose files are then from two branches. */
export function isGitBusy(folder: string): boolean {
  const entry = join(folder, ".git");
  const stats = statOrNothing(entry);
  if (!stats) return dirname(folder) !== folder && isGitBusy(dirname(folder));
  const home = stats.isFile()
    ? resolve(folder, readFileSync(entry, "utf8").replace("gitdir:", "").trim())
    : entry;
  const lock = statOrNothing(join(home, "index.lock"));
  return lock !== undefined && Date.now() - lock.mtimeMs < LONGEST_CHECKOUT_MS;
}
