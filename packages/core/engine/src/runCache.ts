import { PrintCache } from "@schemawright/emit";
import { StepCache, type FolderCache } from "@schemawright/files";

interface JobCache {
  prints: PrintCache;
  steps: StepCache;
  files: FolderCache;
}

/** What a watcher keeps from one run for the next. Every entry is checked before it is used. */
export class RunCache {
  readonly #byFolder = new Map<string, JobCache>();

  of(root: string, job: string): JobCache {
    const key = `${job} ${root}`;
    if (!this.#byFolder.has(key))
      this.#byFolder.set(key, {
        prints: new PrintCache(),
        steps: new StepCache(),
        files: new Map(),
      });
    return this.#byFolder.get(key)!;
  }
}
