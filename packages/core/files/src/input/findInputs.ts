import { readdirSync, statSync, type Dirent } from "node:fs";
import { basename, dirname } from "node:path";
import {
  didYouMean,
  Reporter,
  type Diagnostic,
} from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { displayPath } from "../displayPath";
import { noteFolder, noteSearch, type InputSearch } from "../readLog";
import { errorCodeOf, isAbsence, statOrNothing } from "../stat";
import type { SearchResult } from "./globSearch";
import { folderGlob, readPattern } from "./pathPattern";

export const SDL_EXTENSIONS: readonly string[] = ["graphql", "graphqls", "gql"];

type Globs = typeof import("./globSearch");
type Rules = Omit<InputSearch, "patterns" | "extensions" | "cwd">;

/**
 * Expands files, folders and globs to absolute paths, each once and in a stable order. A folder gives
 * its files with one of `extensions`. A pattern that starts with `!` takes files away.
 */
export async function findInputs(
  patterns: readonly string[],
  extensions: readonly string[],
  cwd: string,
  report: Reporter,
  rules: Rules = {},
): Promise<string[]> {
  // The commonest input, a file's name, is not worth loading the glob libraries for.
  const files = patterns.map((pattern) => readPattern(pattern, cwd));
  if (
    files.length > 0 &&
    files.every(({ base, glob }) => !glob && statOrNothing(base)?.isFile())
  )
    return [...new Set(files.map(({ base }) => base))];

  const finder = new InputFinder(
    await import("./globSearch"),
    extensions,
    cwd,
    rules,
  );
  const found = finder.find(patterns);
  noteSearch(
    () => JSON.stringify(finder.find(patterns)),
    { patterns, extensions, cwd, ...rules },
    JSON.stringify(found),
  );
  const [paths, diagnostics] = found;
  for (const diagnostic of diagnostics) report.add(diagnostic);
  report.throwIfErrors();
  if (paths.length === 0 && !rules.mayBeEmpty)
    report.error(
      "missing-input",
      `No input is left by ${patterns.join(" ") || "an empty list"}.`,
    );
  report.throwIfErrors();
  return paths;
}

/** Gives a function that tells what a search finds when it is called. */
export async function lookForInputs({
  patterns,
  extensions,
  cwd,
  ...rules
}: InputSearch): Promise<() => string> {
  const finder = new InputFinder(
    await import("./globSearch"),
    extensions,
    cwd,
    rules,
  );
  return () => JSON.stringify(finder.find(patterns));
}

/** The absolute paths that match a glob and can be reached, in a stable order. */
export async function findFiles(
  glob: string,
  cwd: string,
  ignore: readonly string[],
): Promise<string[]> {
  const { search } = await import("./globSearch");
  return search(cwd, readPattern(glob, cwd).glob ?? glob, { ignore }).paths;
}

class InputFinder {
  constructor(
    readonly globs: Globs,
    readonly extensions: readonly string[],
    readonly cwd: string,
    readonly rules: Rules,
  ) {}

  find(patterns: readonly string[]): [string[], Diagnostic[]] {
    const report = new Reporter();
    const listings = new Map<string, Dirent[]>();
    const results = patterns
      .filter((pattern) => !pattern.startsWith("!"))
      .map((pattern) => this.#expand(pattern, listings, report));
    const paths = new Set(results.flatMap((result) => result.paths));
    const unreadable = new Map(
      results.flatMap((result) => [...result.unreadable]),
    );

    const candidates = [...paths, ...unreadable.keys()];
    for (const pattern of patterns.filter((each) => each.startsWith("!"))) {
      const excluded = candidates.filter(
        this.globs.exclusion(pattern.slice(1), this.cwd),
      );
      for (const path of excluded) {
        paths.delete(path);
        unreadable.delete(path);
      }
      if (
        excluded.length === 0 &&
        candidates.length > 0 &&
        !this.rules.mayBeEmpty
      )
        report.warning(
          "missing-input",
          `The exclusion ${pattern} removes no file.`,
          { fix: "Check its spelling, or leave it out." },
        );
    }
    for (const [path, reason] of unreadable)
      report.error(
        "missing-input",
        `This cannot be read (${reason}), so some of the input may be missing.`,
        {
          location: { file: displayPath(path) },
          fix: `Make it readable, or exclude it with "!${displayPath(path, this.cwd)}".`,
        },
      );
    return [[...paths], report.diagnostics];
  }

  #expand(
    pattern: string,
    listings: Map<string, Dirent[]>,
    report: Reporter,
  ): SearchResult {
    const { base, glob } = readPattern(pattern, this.cwd);
    noteFolder(dirname(base));
    const stats = statOrNothing(base);
    if (glob === undefined && !stats?.isDirectory()) {
      if (!stats) reportMissing(pattern, base, report);
      return { paths: stats ? [base] : [], unreadable: new Map() };
    }
    const result = this.globs.search(
      base,
      glob ?? folderGlob(this.extensions),
      {
        ignore: glob?.includes("node_modules") ? [] : ["**/node_modules/**"],
        isLikePrettier: this.rules.isLikePrettier,
        listings,
        expandDirectories: glob !== undefined,
      },
    );
    const { without = [], mayBeEmpty } = this.rules;
    result.paths = result.paths.filter((path) => !without.includes(path));
    if (result.paths.length === 0 && result.unreadable.size === 0)
      report[mayBeEmpty ? "warning" : "error"](
        "missing-input",
        glob === undefined
          ? `The folder ${pattern} has no ${this.extensions.map((each) => `.${each}`).join(", ")} file.`
          : `The glob ${pattern} matches no file.`,
      );
    return result;
  }
}

function reportMissing(pattern: string, path: string, report: Reporter): void {
  let siblings: string[] = [];
  try {
    siblings = readdirSync(dirname(path)).sort(compareText);
    statSync(path);
  } catch (error) {
    if (!isAbsence(error))
      return report.error(
        "missing-input",
        `${pattern} cannot be read (${errorCodeOf(error)}).`,
      );
  }
  report.error("missing-input", `There is no file or folder ${pattern}.`, {
    fix: siblings.includes(basename(path))
      ? "It is a broken link."
      : didYouMean(basename(path), siblings),
  });
}
