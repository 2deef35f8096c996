import { createRequire } from "node:module";
import type * as FsExtra from "fs-extra";

const load = createRequire(import.meta.url);

/** fs-extra. It takes longer to load than a small run takes, so only a run that writes asks for it. */
export function disk(): typeof FsExtra {
  return load("fs-extra") as typeof FsExtra;
}
