import { posix } from "node:path";

/** The files of the output that a body imports. */
export function importedPaths(body: string, path: string): string[] {
  return [...body.matchAll(/\bfrom\s*["'](\.[^"']*?)(?:\.[jt]s)?["']/g)].map(
    ([, specifier]) => posix.join(posix.dirname(path), `${specifier}.ts`),
  );
}
