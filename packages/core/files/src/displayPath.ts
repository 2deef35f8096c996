import { relative, sep } from "node:path";

/** A path as diagnostics and results show it: relative, with forward slashes. */
export function displayPath(path: string, cwd: string = process.cwd()): string {
  return relative(cwd, path).split(sep).join("/") || ".";
}
