// A config that lists the files of its first day passes `--check` while it misses every later one.

import { posix } from "node:path";
import picomatch from "picomatch";
import { SKIPPED, TEST_FILES, type Found } from "./findSources";

/** Inputs for SDL files or templates: a glob for each top folder, without the strangers. */
export function schemaGlobs(
  { paths, strangers }: Found,
  isSdl: boolean,
): string[] {
  // A lone file with such a path is meant as the whole schema.
  if (paths.length === 1 && /^([^/]+|[^/]+\/schema\.\w+)$/.test(paths[0]!))
    return paths;

  const inputs: string[] = [];
  const brought: string[] = [];
  for (const top of new Set(paths.map(topFolder))) {
    const group = paths.filter((path) => topFolder(path) === top);
    const globIn = (folder: string): string =>
      `${folder === "." ? "" : `${escaped(folder)}/**/`}*${anyOf(group.map(posix.extname))}`;
    // Operations in a folder of their own are best left outside the glob, where more can join them.
    const folders = sharedFolders(group);
    const operations = strangers.filter((path) => !skippedBy(path));
    const folder =
      folders.find((each) => !operations.some(matcherOf(globIn(each)))) ??
      folders.at(-1)!;
    const isAllInIt =
      folder !== top && group.every((path) => posix.dirname(path) === folder);
    const isFolder = isSdl && isAllInIt;
    inputs.push(isFolder ? folder : globIn(folder));
    brought.push(
      ...strangers.filter(
        isFolder
          ? (path) => path.startsWith(`${folder}/`)
          : matcherOf(globIn(folder)),
      ),
    );
  }
  const excluded = brought.map((path) => skippedBy(path) ?? path);
  // Code gains tests sooner or later, and theirs are made-up types.
  if (!isSdl && inputs.length > 0) excluded.unshift(TEST_FILES);
  return [...inputs, ...new Set(excluded.map((glob) => `!${glob}`))];
}

/**
 * Inputs for modules with EntitySchemas. These are run, so a glob needs a sign that later files will be such modules
 * too: an ending such as `.entity.ts`, or a folder that has several and nothing else.
 */
export function moduleGlobs({ paths, strangers }: Found): string[] {
  const endingOf = (path: string): string => /(\.\w+)?\.\w+$/.exec(path)![0];
  const globOf = (path: string): string | undefined => {
    const [ending, folder] = [endingOf(path), posix.dirname(path)];
    if (folder === ".") return undefined;
    if (ending !== posix.extname(path))
      return `${escaped(topFolder(path))}/**/*${ending}`;
    // The top folder is where the rest of the application will be.
    return folder !== topFolder(path) &&
      paths.some((other) => other !== path && posix.dirname(other) === folder)
      ? `${escaped(folder)}/*${ending}`
      : undefined;
  };
  const inputs = paths.map((path) => {
    const glob = globOf(path);
    return glob === undefined || strangers.some(matcherOf(glob)) ? path : glob;
  });
  return [...new Set(inputs)];
}

const topFolder = (path: string): string =>
  path.includes("/") ? path.split("/")[0]! : ".";

/** The folders that hold all of some paths, from the top one down. */
function sharedFolders(paths: readonly string[]): string[] {
  const names = posix.dirname(paths[0]!).split("/");
  return names
    .map((_, index) => names.slice(0, index + 1).join("/"))
    .filter(
      (folder) =>
        folder === "." || paths.every((path) => path.startsWith(`${folder}/`)),
    );
}

function anyOf(extensions: readonly string[]): string {
  const names = [...new Set(extensions)].map((each) => each.slice(1)).sort();
  return names.length === 1 ? `.${names[0]}` : `.{${names.join()}}`;
}

const escaped = (folder: string): string =>
  folder.replace(/[()[\]{}!*?]/g, "\\$&");

function matcherOf(glob: string): (path: string) => boolean {
  const isMatch = picomatch(glob);
  return (path) => isMatch(path);
}

const SKIPS = SKIPPED.map((glob) => [glob, matcherOf(glob)] as const);

const skippedBy = (path: string): string | undefined =>
  SKIPS.find(([, isMatch]) => isMatch(path))?.[0];
