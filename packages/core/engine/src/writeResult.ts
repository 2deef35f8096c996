import { sep } from "node:path";
import type { Diagnostic } from "@schemawright/diagnostics";
import type { Change } from "@schemawright/files";

/** Paths are relative to the output folder. */
export interface ChangedPaths {
  written: string[];
  unchanged: string[];
  removed: string[];
}

/** What a run did. */
export interface WriteResult extends ChangedPaths {
  warnings: Diagnostic[];
}

export function changedPaths(
  changes: readonly Change[],
  root: string,
): ChangedPaths {
  const start = root.length + (root.endsWith(sep) ? 0 : 1);
  const paths = (...actions: Change["action"][]): string[] =>
    changes
      .filter(({ action }) => actions.includes(action))
      .map(({ path }) => path.slice(start).replaceAll(sep, "/"));
  return {
    written: paths("create", "update"),
    unchanged: paths("unchanged"),
    removed: paths("delete"),
  };
}
