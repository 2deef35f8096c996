import { watch, type FSWatcher } from "node:fs";
import { basename, dirname } from "node:path";
import { statOrNothing } from "../stat";

/** The system's notices for a changing set of folders. They are hints: some disks give none. */
export class FolderWatchers {
  readonly #byFolder = new Map<string, { watcher: FSWatcher; ino: number }>();

  constructor(readonly onEvent: () => void) {}

  /** A folder that is missing is watched for from above. Tells whether any is newly watched. */
  follow(folders: Iterable<string>): boolean {
    const wanted = new Map<string, number>();
    for (let folder of folders) {
      while (!statOrNothing(folder) && dirname(folder) !== folder)
        folder = dirname(folder);
      wanted.set(folder, statOrNothing(folder)?.ino ?? 0);
    }
    for (const [folder, { ino }] of this.#byFolder)
      if (wanted.get(folder) !== ino) this.#drop(folder);
    const count = this.#byFolder.size;
    for (const [folder, ino] of wanted)
      if (!this.#byFolder.has(folder)) this.#add(folder, ino);
    return this.#byFolder.size > count;
  }

  #add(folder: string, ino: number): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        // The folder itself was removed, and a new one may get the same inode.
        if (name === basename(folder)) this.#drop(folder);
        this.onEvent();
      }).on("error", () => this.#drop(folder));
      this.#byFolder.set(folder, { watcher, ino });
    } catch {
      // Closed to us, or past the system's limit on watches. Polling still covers it.
    }
  }

  #drop(folder: string): void {
    this.#byFolder.get(folder)?.watcher.close();
    this.#byFolder.delete(folder);
  }
}
