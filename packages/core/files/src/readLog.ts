import { AsyncLocalStorage } from "node:async_hooks";
import { dirname } from "node:path";
import { stampOf, statOrNothing } from "./stat";

const current = new AsyncLocalStorage<ReadLog>();

/** A search in a form that can be stored: for inputs, or for Prettier's files in a folder. */
export type Search = InputSearch | { folder: string };

export interface InputSearch {
  patterns: readonly string[];
  extensions: readonly string[];
  cwd: string;
  isLikePrettier?: boolean;
  /** A glob or a folder that gives no file is only worth a warning, and an exclusion that removes none not even that. */
  mayBeEmpty?: boolean;
  /** Absolute paths that are never found, such as those of the job's own output. */
  without?: readonly string[];
}

/** What a run looked at and what it saw, so that a watcher or the cache can tell whether another run would see the same. */
export class ReadLog {
  readonly files = new Map<string, string>();
  /** Every folder in which a change could matter. */
  readonly folders = new Set<string>();
  readonly searches: { look: () => string; seen: string; search?: Search }[] =
    [];
  /** Of the environment. */
  readonly variables = new Set<string>();
  /** False once the run has used something that is not noted here. */
  isRepeatable = true;
  readonly startedAt = Date.now();

  /** Notes what `work` reads, however deep in its calls. */
  record<T>(work: () => T): T {
    return current.run(this, work);
  }

  /** Notes what another log has, as if this run had read it too. */
  include(other: ReadLog): void {
    for (const [path, stamp] of other.files)
      if (!this.files.has(path)) this.files.set(path, stamp);
    for (const folder of other.folders) this.folders.add(folder);
    for (const name of other.variables) this.variables.add(name);
    this.searches.push(...other.searches);
    this.isRepeatable &&= other.isRepeatable;
  }

  /** The files that were there to be read. */
  existingFiles(): string[] {
    return [...this.files.keys()].filter((path) =>
      statOrNothing(path)?.isFile(),
    );
  }

  /** Also brings `folders` up to date, as the searches meet new ones. */
  hasChanged(): boolean {
    return this.record(
      () =>
        [...this.files].some(([path, stamp]) => stampOf(path) !== stamp) ||
        this.searches.some(({ look, seen }) => look() !== seen),
    );
  }
}

/** Call it before reading a file, or when the lack of one decides something. */
export function noteFile(path: string): void {
  const log = current.getStore();
  if (!log || log.files.has(path)) return;
  log.files.set(path, stampOf(path));
  log.folders.add(dirname(path));
}

/** For a file that a library has already read, and that may have changed since. */
export function noteFileAfterwards(path: string): void {
  const log = current.getStore();
  if (!log || log.files.has(path)) return;
  noteFile(path);
  const stats = statOrNothing(path);
  const changedAt = stats?.isFile() ? stats.ctimeMs : 0;
  if (changedAt > log.startedAt + 1 && changedAt <= Date.now() + 1)
    log.files.set(path, "unknown");
}

export function noteFolder(path: string): void {
  current.getStore()?.folders.add(path);
}

/** `look` tells what a search finds now. Call this before the search itself, or give what that has `seen`. */
export function noteSearch(
  look: () => string,
  search?: Search,
  seen?: string,
): void {
  current.getStore()?.searches.push({ look, seen: seen ?? look(), search });
}

export function noteLog(log: ReadLog): void {
  current.getStore()?.include(log);
}

export function noteVariable(name: string): void {
  current.getStore()?.variables.add(name);
}

/** For a server, standard input, or code that may read anything. */
export function noteUnrepeatable(): void {
  const log = current.getStore();
  if (log) log.isRepeatable = false;
}

/** Whether it is still worth finding out what a run rests on. */
export function isRepeatable(): boolean {
  return current.getStore()?.isRepeatable === true;
}
