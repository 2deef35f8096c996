import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import { compareText } from "@schemawright/emit";
import picomatch from "picomatch";
import { globSync, type FileSystemAdapter } from "tinyglobby";
import { noteFolder } from "../readLog";
import { errorCodeOf, isAbsence } from "../stat";
import { readPattern, type Stat } from "./pathPattern";

export interface SearchResult {
  /** Absolute, and in a stable order. */
  paths: string[];
  /** The folders and links that may hold matches but cannot be read, with the reason. */
  unreadable: Map<string, string>;
}

export interface SearchOptions {
  ignore: readonly string[];
  /** A folder that matches gives all its files. */
  expandDirectories?: boolean;
  /** Takes hidden files, and follows no links. */
  isLikePrettier?: boolean;
  /** The folders that other globs of the same search have listed. */
  listings?: Map<string, Dirent[]>;
}

/** Finds the files that match a glob. */
export function search(
  base: string,
  glob: string,
  { isLikePrettier = false, listings = new Map(), ...options }: SearchOptions,
): SearchResult {
  const unreadable = new Map<string, string>();
  const isMatch = matcher(base, glob);
  // tinyglobby passes over what it cannot read, so its calls are watched.
  const fs = {
    readdirSync(folder: string, settings: { withFileTypes: true }) {
      noteFolder(resolve(folder));
      try {
        if (!listings.has(folder))
          listings.set(folder, readdirSync(folder, settings));
        return listings.get(folder)!;
      } catch (error) {
        if (!isAbsence(error))
          unreadable.set(resolve(folder), errorCodeOf(error));
        throw error;
      }
    },
    realpathSync(link: string) {
      try {
        return realpathSync(link);
      } catch (error) {
        const name = basename(link);
        const mayBeFolder =
          glob.includes("/") && !name.includes(".") && name !== "node_modules";
        if (mayBeFolder || (isMatch(link) && !name.startsWith(".")))
          unreadable.set(resolve(link), `a broken link, ${errorCodeOf(error)}`);
        throw error;
      }
    },
  } as FileSystemAdapter;
  const hidden = isLikePrettier
    ? ["**/.{git,sl,svn,hg,jj}/**"]
    : /(^|[/{,(|])\./.test(glob)
      ? []
      : ["**/.*"];
  const paths = globSync(glob, {
    ...options,
    ignore: [...options.ignore, ...hidden],
    cwd: base,
    absolute: true,
    dot: isLikePrettier,
    followSymbolicLinks: !isLikePrettier,
    fs,
  });
  return {
    paths: paths.sort(compareText).map((path) => resolve(path)),
    unreadable,
  };
}

/** The rules of `search`, for paths that are in a list and not on disk. */
export function listMatcher(
  base: string,
  glob: string,
  expandDirectories: boolean,
): Record<"matches" | "mayHoldMatch", (path: string) => boolean> {
  const anyOf = (globs: string[]): ((path: string) => boolean) => {
    const isMatch = picomatch(globs, { posix: true });
    return (path) => {
      const inside = relative(base, path).replaceAll(sep, "/");
      return (
        path.startsWith(join(base, sep)) &&
        (glob.includes("node_modules") ||
          !/(^|\/)node_modules(\/|$)/.test(inside)) &&
        isMatch(inside)
      );
    };
  };
  const segments = glob.split("/");
  // A slash inside braces hides where the folders' names end, so then any folder may hold a match.
  const folders = /[{(][^})]*\//.test(glob)
    ? ["**"]
    : segments.map((_, index) => segments.slice(0, index + 1).join("/"));
  return {
    // tinyglobby takes no folder for its files when the glob ends in a star.
    matches: anyOf(
      expandDirectories && !glob.endsWith("*") ? [glob, `${glob}/**`] : [glob],
    ),
    mayHoldMatch: anyOf(folders),
  };
}

/** Tells whether a path is among those that a pattern takes away. The pattern comes without its `!`. */
export function exclusion(
  pattern: string,
  cwd: string,
  stat?: Stat,
): (path: string) => boolean {
  const { base, glob } = readPattern(pattern, cwd, stat);
  if (glob !== undefined) return matcher(base, glob, pattern.startsWith("**"));
  return (path) => path === base || path.startsWith(join(base, sep));
}

/** Tells whether a path matches a glob or lies in a folder that does. With `isAnywhere`, it may be outside `base`. */
function matcher(
  base: string,
  glob: string,
  isAnywhere = false,
): (path: string) => boolean {
  const isMatch = picomatch([glob, `${glob}/**`], { dot: true, posix: true });
  return (path) => {
    const fromBase = relative(base, path).replaceAll(sep, "/");
    const inside = fromBase.replace(/^(\.\.\/)+/, "");
    const isInside = inside === fromBase && !isAbsolute(fromBase);
    return (isInside || isAnywhere) && isMatch(inside);
  };
}
