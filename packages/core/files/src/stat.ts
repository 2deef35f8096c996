import { statSync, type Stats } from "node:fs";
import { messageOf } from "@schemawright/diagnostics";

export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Text that changes whenever a file does. A folder's entries do not count. */
export function stampOf(path: string): string {
  const stats = statOrNothing(path);
  if (!stats) return "missing";
  return stats.isDirectory()
    ? "folder"
    : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

/** Such as `EACCES`. */
export function errorCodeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? messageOf(error);
}

/** Whether an error says that nothing is there, as opposed to something that cannot be read. */
export function isAbsence(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes(errorCodeOf(error));
}
