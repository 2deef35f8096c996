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

/** Of the changes with one of the actions, relative to the output folder. */
export function pathsOf(
  changes: readonly Change[],
  root: string,
  ...actions: Change["action"][]
): string[] {
  const start = root.length + (root.endsWith(sep) ? 0 : 1);
  return changes
    .filter(({ action }) => actions.includes(action))
    .map(({ path }) => path.slice(start).replaceAll(sep, "/"));
}

export function changedPaths(
  changes: readonly Change[],
  root: string,
): ChangedPaths {
  return {
    written: pathsOf(changes, root, "create", "update"),
    unchanged: pathsOf(changes, root, "unchanged"),
    removed: pathsOf(changes, root, "delete"),
  };
}
