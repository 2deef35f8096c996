import { PrintCache } from "@schemawright/emit";
import type { FolderCache } from "@schemawright/files";

/** What a watcher keeps from one run for the next. Every entry is checked before it is used. */
export class RunCache {
  readonly #byFolder = new Map<
    string,
    { prints: PrintCache; files: FolderCache }
  >();

  of(root: string, job: string): { prints: PrintCache; files: FolderCache } {
    const key = `${job} ${root}`;
    if (!this.#byFolder.has(key))
      this.#byFolder.set(key, { prints: new PrintCache(), files: new Map() });
    return this.#byFolder.get(key)!;
  }
}
