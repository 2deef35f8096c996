import { dirname, sep } from "node:path";

const TEMPORARY = /(?:^|\/)\.schemawright-(\d+)-\d+\.tmp$/;
let count = 0;

/** Ends the name that a file has between its old and its new spelling. It may hold the only copy, so it is never swept. */
export const RENAMING = ".schemawright-renaming";

export function temporaryBeside(path: string): string {
  return `${dirname(path)}${sep}.schemawright-${process.pid}-${count++}.tmp`;
}

/** Whether a path is a temporary file of a run that is over. */
export function isLeftover(path: string): boolean {
  const pid = Number(TEMPORARY.exec(path)?.[1]);
  if (!pid) return false;
  try {
    return pid === process.pid || !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EPERM";
  }
}
