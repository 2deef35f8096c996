import { resolve } from "node:path";
import { statOrNothing } from "@schemawright/files";
import type { Job } from "../../../public/src/config";

/** The files and folders in which a change can alter what the jobs produce. */
export function watchTargets(jobs: readonly Job[], cwd: string): string[] {
  const patterns = jobs
    .flatMap(({ input }) => input)
    .filter((pattern) => !pattern.startsWith("!"));
  // Of a glob, the folders before its first wildcard.
  return [
    ...new Set(
      patterns.map((pattern) =>
        resolve(
          cwd,
          statOrNothing(resolve(cwd, pattern))
            ? pattern
            : pattern.replace(/[^/]*[*?[{(].*$/, ""),
        ),
      ),
    ),
  ];
}
