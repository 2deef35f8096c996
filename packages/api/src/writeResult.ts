import type { Diagnostic } from "@schemawright/diagnostics";
import { displayPath, type Change } from "@schemawright/files";

/** What a run did. Paths are relative to the output folder. */
export interface WriteResult {
  written: string[];
  unchanged: string[];
  removed: string[];
  warnings: Diagnostic[];
}

export function writeResult(
  changes: readonly Change[],
  root: string,
  warnings: Diagnostic[],
): WriteResult {
  const paths = (...actions: Change["action"][]): string[] =>
    changes
      .filter(({ action }) => actions.includes(action))
      .map(({ path }) => displayPath(path, root));
  return {
    written: paths("create", "update"),
    unchanged: paths("unchanged"),
    removed: paths("delete"),
    warnings,
  };
}
