import { join, parse, resolve } from "node:path";
import { statOrNothing } from "../stat";

/** A path, or a glob below the folder `base`. */
export interface PathPattern {
  base: string;
  glob?: string;
}

/** Tells what is at a path, if anything is. */
export type Stat = (path: string) => { isDirectory(): boolean } | undefined;

const WILDCARD = /(?<!\\)[*?[{(]/;
const ESCAPE = /\\([()[\]{}!*?+@|])/g;

/** A name that exists is taken as it is, whatever glob characters it has, and so are the folders before a wildcard. */
export function readPattern(
  pattern: string,
  cwd: string,
  stat: Stat = statOrNothing,
): PathPattern {
  if (stat(resolve(cwd, pattern))) return { base: resolve(cwd, pattern) };
  const text = separatesByBackslash(pattern, cwd, stat)
    ? pattern.replaceAll("\\", "/")
    : pattern;
  const { root } = parse(text);
  const segments = text.slice(root.length).split("/").filter(Boolean);
  let base = resolve(cwd, root);
  for (const [index, segment] of segments.entries()) {
    const path = join(base, segment.replace(ESCAPE, "$1"));
    if (WILDCARD.test(segment) && !stat(path))
      return { base, glob: globOf(segments.slice(index)) };
    base = path;
  }
  return { base };
}

/** A config written on Windows runs elsewhere too, where a backslash may also escape a glob character. */
function separatesByBackslash(
  pattern: string,
  cwd: string,
  stat: Stat,
): boolean {
  if (process.platform === "win32") return true;
  const before = /^[^\\]*[^\\/](?=\\)/.exec(pattern)?.[0];
  return (
    pattern.replace(ESCAPE, "").includes("\\") ||
    pattern.includes("**\\") ||
    (before !== undefined && stat(resolve(cwd, before))?.isDirectory() === true)
  );
}

function globOf(segments: readonly string[]): string {
  return segments
    .map((segment) =>
      // Route folders such as `(shop)` and `[...slug]` are names; `(a|b)`, `@(a)` and `[ab]` are patterns.
      segment
        .replace(/(?<![\\?*+@!])\(([^()|\\]*)\)/g, "\\($1\\)")
        .replace(/^\[+\.{3}\w+\]+$/, (name) => name.replace(/[[\]]/g, "\\$&")),
    )
    .join("/")
    .replace(/\.(\w+|\{[\w,]+\})$/, inAnyCase);
}

/** The glob that a folder stands for. */
export function folderGlob(extensions: readonly string[]): string {
  return `**/*.{${inAnyCase(extensions.join(","))}}`;
}

/** A glob for a text in any letter case. */
function inAnyCase(text: string): string {
  return text.replace(
    /[a-z]/gi,
    (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`,
  );
}
