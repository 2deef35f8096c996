import { basename, dirname, join, sep } from "node:path";

/** A file, or a folder with what is in it. A folder's name starts with the name that it will have. */
const TEMPORARY =
  /^(?:.*?\/)??(\.[^/]+)?\.schemawright-(\d+)-\d+\.tmp(?=\/|$)/s;
let count = 0;

/** Ends the name that a file has between its old and its new spelling. It may hold the only copy, so it is never swept. */
export const RENAMING = ".schemawright-renaming";

const nextName = (): string => `.schemawright-${process.pid}-${count++}.tmp`;

export function temporaryBeside(path: string): string {
  return dirname(path) + sep + nextName();
}

export function temporaryFolderFor(folder: string): string {
  return join(dirname(folder), `.${basename(folder)}${nextName()}`);
}

/** The temporary file or folder, of a run that is over, that a relative path is or lies in. */
export function leftoverAt(path: string): string | undefined {
  const match = path.includes(".tmp") ? TEMPORARY.exec(path) : null;
  return match && isOver(Number(match[2])) ? match[0] : undefined;
}

/** Whether a name beside a folder is what a killed run had filled for it. */
export function isLeftoverOf(folder: string, name: string): boolean {
  return (
    leftoverAt(name) !== undefined &&
    TEMPORARY.exec(name)![1] === `.${basename(folder)}`
  );
}

function isOver(pid: number): boolean {
  try {
    return pid === process.pid || (pid > 0 && !process.kill(pid, 0));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EPERM";
  }
}

/** Writing a joined text itself would make V8 keep a flat copy of it for as long as the plan lives. */
export function toWrite(content: string | Buffer): string | Buffer {
  return typeof content === "string" ? ` ${content}`.slice(1) : content;
}
