import { createRequire } from "node:module";
import type * as Commander from "commander";

/** Importing it would make Node start a scanner for CommonJS exports, which takes a twentieth of a small run. */
export const commander = createRequire(import.meta.url)(
  "commander",
) as typeof Commander;
