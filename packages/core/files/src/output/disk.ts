import { createRequire } from "node:module";
import type * as FsExtra from "fs-extra";

const load = createRequire(import.meta.url);

/** fs-extra. It takes longer to load than a small run takes, so a run that only replaces files does without. */
export function disk(): typeof FsExtra {
  return load("fs-extra") as typeof FsExtra;
}
