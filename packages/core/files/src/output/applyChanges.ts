import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  realpathSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname } from "node:path";
import { fail, SchemawrightError } from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";
import { errorCodeOf } from "../stat";
import type { Change } from "./change";
import { disk } from "./disk";
import {
  expectContent,
  FileChanged,
  remove,
  replace,
  succeeds,
} from "./guardedMoves";
import { byNewFolder, fillBeside, moveIntoPlace } from "./newFolders";
import { RENAMING, temporaryBeside, toWrite } from "./temporaryFiles";

/**
 * Makes all the changes or none. Every new text is first written beside its target, which is where
 * a full disk or a missing permission shows; then each is renamed into place, which is atomic.
 */
export function applyChanges(changes: readonly Change[]): void {
  const transaction = new Transaction();
  try {
    transaction.run(changes);
  } catch (error) {
    const location = { file: displayPath(transaction.current) };
    const stuck = transaction.undo();
    const outcome =
      stuck === 0
        ? "Nothing was changed."
        : `${stuck} changes could not be undone; run again to repair them.`;
    if (error instanceof FileChanged)
      fail(
        "file-changed",
        `The file changed during the run, and is left as it is. ${outcome}`,
        { location, fix: "Run again." },
      );
    fail(
      "write-failed",
      `The file cannot be written (${errorCodeOf(error)}). ${outcome}`,
      { location },
    );
  }
  for (const { path, root } of changes)
    if (root !== undefined) removeEmptyFolders(dirname(path), root);
}

const ATTEMPTS = 3;

/** Runs a step that plans and applies, and runs it again when a file was saved in between. */
export async function replanning<T>(step: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await step();
    } catch (error) {
      const isOvertaken =
        error instanceof SchemawrightError &&
        error.diagnostics.some(({ code }) => code === "file-changed");
      if (!isOvertaken || attempt === ATTEMPTS) throw error;
    }
  }
}

type Step = () => void;

const only = (
  changes: readonly Change[],
  ...actions: Change["action"][]
): Change[] => changes.filter(({ action }) => actions.includes(action));

class Transaction {
  /** The file that is being worked on. */
  current = "";
  readonly #undo: Step[] = [];
  readonly #folders = new Set<string>();

  run(changes: readonly Change[]): void {
    for (const { path } of only(changes, "sweep"))
      disk().removeSync((this.current = path));

    const folderSteps: Step[] = [];
    const inFolders = new Set<Change>();
    for (const [folder, files] of byNewFolder(changes)) {
      const step = this.#stageFolder(folder, files);
      if (!step) continue;
      folderSteps.push(step);
      for (const file of files) inFolders.add(file);
    }
    const steps = this.#stageFiles(
      changes.filter((change) => !inFolders.has(change)),
      folderSteps,
    );
    // Finding a changed file now saves undoing the steps before its own.
    for (const change of only(changes, "update", "delete"))
      expectContent(
        (this.current = change.formerPath ?? change.path),
        change.previous,
      );
    for (const step of steps) step();
  }

  /** Gives the number of steps that failed. A file that was saved since we wrote it is its author's, and stays. */
  undo(): number {
    return this.#undo.reverse().filter((step) => {
      try {
        step();
        return false;
      } catch (error) {
        return !(error instanceof FileChanged);
      }
    }).length;
  }

  /** Gives the steps in an order that the next run can repair from, wherever this one is killed. */
  #stageFiles(changes: readonly Change[], otherWrites: Step[] = []): Step[] {
    const writes = only(changes, "create", "update");
    const twice = writes.filter(({ interim }) => interim !== undefined);
    return [
      ...twice.map((each) => this.#stage({ ...each, text: each.interim })),
      // Code that moves is in its new file before it leaves the old one.
      ...otherWrites,
      ...[...only(writes, "create"), ...only(writes, "update")]
        .filter(({ interim }) => interim === undefined)
        .map((each) => this.#stage(each)),
      ...only(changes, "delete").map((each) => this.#stage(each)),
      ...twice.map(({ path, text, interim }) =>
        this.#stage({ path, text, previous: Buffer.from(interim!) }),
      ),
    ];
  }

  /** Where this does not work, the files go one by one, which also finds the one to blame. */
  #stageFolder(folder: string, files: readonly Change[]): Step | undefined {
    const staged = fillBeside(folder, files);
    if (staged === undefined) return undefined;
    this.#undo.push(() => disk().removeSync(staged));
    return () => {
      if (!moveIntoPlace(staged, folder)) {
        succeeds(() => disk().removeSync(staged));
        for (const step of this.#stageFiles(files)) step();
        return;
      }
      for (const { path, text } of files)
        this.#undo.push(() => {
          remove(path, Buffer.from(text!));
          removeEmptyFolders(dirname(path), dirname(folder));
        });
    };
  }

  /** Prepares a change, and gives the step that makes it. */
  #stage(change: Omit<Change, "action">): Step {
    const { text, previous, formerPath } = change;
    this.current = formerPath ?? change.path;
    // A link stays, and what it points at is written.
    const isLink =
      previous &&
      text !== undefined &&
      lstatSync(this.current, { throwIfNoEntry: false })?.isSymbolicLink();
    const path = isLink ? realpathSync(this.current) : this.current;
    const access = previous && statSync(path, { throwIfNoEntry: false });
    if (text !== undefined && !previous) this.#makeFolder(dirname(path));
    const staged = text === undefined ? text : writeBeside(path, text, access);
    if (staged) this.#undo.push(() => disk().removeSync(staged));

    return () => {
      this.current = path;
      if (staged) replace(staged, path, previous);
      else remove(path, previous!);
      this.#undo.push(() =>
        restore(
          path,
          previous,
          access,
          staged ? Buffer.from(text!) : undefined,
        ),
      );
      if (formerPath === undefined) return;
      // Two steps, since a disk that ignores case may take the two spellings for one name.
      const between = change.path + RENAMING;
      if (path !== between) this.#rename(path, between);
      this.#rename(between, change.path);
    };
  }

  #rename(from: string, to: string): void {
    replace(from, to, undefined);
    this.#undo.push(() => replace(to, from, undefined));
  }

  #makeFolder(folder: string): void {
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    if (existsSync(folder)) return;
    // It gives the first folder that it made, which its types leave out.
    const created = disk().ensureDirSync(folder) as string | undefined;
    if (created !== undefined)
      this.#undo.push(() => removeEmptyFolders(folder, dirname(created)));
  }
}

function writeBeside(
  path: string,
  content: string | Buffer,
  access: Stats | undefined,
): string {
  const temporary = temporaryBeside(path);
  try {
    writeFileSync(temporary, toWrite(content));
    if (access) copyAccess(access, temporary);
  } catch (error) {
    succeeds(() => disk().removeSync(temporary));
    throw error;
  }
  return temporary;
}

/** Only root can give a file away, but a member of its group can keep that. */
function copyAccess({ uid, gid, mode }: Stats, path: string): void {
  if (!succeeds(() => chownSync(path, uid, gid)))
    succeeds(() => chownSync(path, -1, gid));
  chmodSync(path, mode);
}

function restore(
  path: string,
  previous: Buffer | undefined,
  access: Stats | undefined,
  written: Buffer | undefined,
): void {
  if (!previous) return remove(path, written!);
  const staged = writeBeside(path, previous, access);
  try {
    replace(staged, path, written);
  } finally {
    disk().removeSync(staged);
  }
}

function removeEmptyFolders(folder: string, above: string): void {
  if (folder.length > above.length && succeeds(() => disk().rmdirSync(folder)))
    removeEmptyFolders(dirname(folder), above);
}
