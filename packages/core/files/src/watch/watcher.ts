import { ReadLog } from "../readLog";
import { FolderWatchers } from "./folderWatchers";
import { isGitBusy } from "./isGitBusy";

/** Lets a save that touches several files, or truncates one first, settle into one run. */
const SETTLE_MS = 20;
const POLL_MS = 1000;

/** Repeats a run whenever something that it read would read differently. It does not keep the process alive. */
export class Watcher {
  /** Of the latest run. */
  log: ReadLog = new ReadLog();
  readonly #folders = new FolderWatchers(() => this.nudge());
  #timer: NodeJS.Timeout | undefined;
  #dueAt = Infinity;
  /** How long the last look took. A large tree is looked at less often. */
  #cost = 0;
  #running: Promise<void> | undefined;
  #isClosed = false;

  /** `work` reports its own errors. */
  constructor(
    readonly cwd: string,
    readonly work: () => Promise<void>,
  ) {}

  /** Runs now, and watches from then on. */
  async run(): Promise<void> {
    this.#isClosed = false;
    await (this.#running ??= this.#runAndFollow());
  }

  /** Says that something may have changed. */
  nudge(): void {
    this.#lookIn(Math.max(SETTLE_MS, 2 * this.#cost));
  }

  /** Lets a run that is under way finish. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#dueAt = Infinity;
    await this.#running;
    this.#folders.follow([]);
  }

  async #runAndFollow(): Promise<void> {
    this.log = new ReadLog();
    try {
      await this.log.record(async () => this.work());
    } finally {
      this.#running = undefined;
      this.#folders.follow(this.log.folders);
      this.nudge();
    }
  }

  #lookIn(delay: number): void {
    if (this.#isClosed || performance.now() + delay >= this.#dueAt) return;
    clearTimeout(this.#timer);
    this.#dueAt = performance.now() + delay;
    this.#timer = setTimeout(() => this.#look(), delay).unref();
  }

  #look(): void {
    this.#dueAt = Infinity;
    if (this.#running) return;
    const start = performance.now();
    const hasChanged = this.log.hasChanged();
    this.#cost = performance.now() - start;
    if (hasChanged && !isGitBusy(this.cwd)) void this.run();
    else if (hasChanged) this.#lookIn(5 * SETTLE_MS);
    // A change may have slipped in before a new folder was watched.
    else if (this.#folders.follow(this.log.folders)) this.nudge();
    else this.#lookIn(Math.max(POLL_MS, 50 * this.#cost));
  }
}
