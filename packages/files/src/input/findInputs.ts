import { readdirSync, statSync, type Stats } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { didYouMean, type Reporter } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";

export const SDL_EXTENSIONS: readonly string[] = ["graphql", "graphqls", "gql"];

export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Expands files, folders and globs to absolute paths, each once and in a stable order. A folder gives
 * its files with one of `extensions`. A pattern that starts with `!` takes files away.
 */
export async function findInputs(
  patterns: readonly string[],
  extensions: readonly string[],
  cwd: string,
  report: Reporter,
): Promise<string[]> {
  const glob = (pattern: string, from: string): Promise<string[]> =>
    findFiles(
      pattern,
      from,
      pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
    );

  const found = new Set<string>();
  for (const pattern of patterns.filter((each) => !each.startsWith("!"))) {
    const path = resolve(cwd, pattern);
    // A name that exists is taken as it is, whatever glob characters it has.
    const stats = statOrNothing(path);
    const isGlob = !stats && /[*?[{(]/.test(pattern);
    let matches = stats ? [path] : [];
    if (stats?.isDirectory())
      matches = await glob(`**/*.{${extensions.join(",")}}`, path);
    else if (isGlob)
      matches = await glob(
        process.platform === "win32" ? pattern.replaceAll("\\", "/") : pattern,
        cwd,
      );

    for (const match of matches) found.add(match);
    if (matches.length > 0) continue;
    if (stats)
      report.error(
        "missing-input",
        `The folder ${pattern} has no ${extensions.map((each) => `.${each}`).join(", ")} file.`,
      );
    else if (isGlob)
      report.error("missing-input", `The glob ${pattern} matches no file.`);
    else
      report.error("missing-input", `There is no file or folder ${pattern}.`, {
        fix: didYouMean(basename(path), siblingsOf(path)),
      });
  }
  for (const pattern of patterns.filter((each) => each.startsWith("!"))) {
    for (const match of await glob(pattern.slice(1), cwd)) found.delete(match);
  }
  report.throwIfErrors();
  if (found.size === 0)
    report.error(
      "missing-input",
      `No input is left by ${patterns.join(" ") || "an empty list"}.`,
    );
  report.throwIfErrors();
  return [...found];
}

/** The absolute paths that match a glob, in a stable order. */
export async function findFiles(
  pattern: string,
  cwd: string,
  ignore: readonly string[],
): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  return globSync(pattern, { cwd, absolute: true, ignore })
    .sort(compareText)
    .map((path) => resolve(path));
}

function siblingsOf(path: string): string[] {
  return statOrNothing(dirname(path))?.isDirectory()
    ? readdirSync(dirname(path)).sort(compareText)
    : [];
}
