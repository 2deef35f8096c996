import { resolve } from "node:path";
import { statOrNothing } from "@schemawright/files";
import type { AnyJob } from "./job";
import { kindOf, patternsOf, type JobKind } from "./jobKind";

/** The files and folders in which a change can alter what the jobs produce. */
export function watchTargets(
  jobs: readonly AnyJob[],
  kinds: readonly JobKind[],
  cwd: string,
): string[] {
  const patterns = jobs
    .flatMap((job) => {
      const { pathIn, pathOptions = [] } = kindOf(job, kinds);
      return [job.input ?? []]
        .flat()
        .filter((input) => typeof input === "string")
        .flatMap((input) => pathIn(input) ?? [])
        .concat(pathOptions.flatMap((name) => patternsOf(job, name) ?? []));
    })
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
