import { dirname, join, resolve } from "node:path";
import { fail, type Reporter } from "@schemawright/diagnostics";
import {
  displayPath,
  workingTree,
  type ModuleLoader,
} from "@schemawright/files";
import type { AnyJob } from "../job";
import type { JobKind } from "../jobKind";

const CONFIG_NAMES: readonly string[] = [
  "ts",
  "mts",
  "js",
  "mjs",
  "cjs",
  "json",
].map((extension) => `schemawright.config.${extension}`);

export function configFilesIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => join(folder, name)).filter(
    workingTree.isFile,
  );
}

/** The given file, or else the nearest config. */
export function findConfig(given: string | undefined, cwd: string): string {
  if (given !== undefined)
    return workingTree.isFile(resolve(cwd, given))
      ? resolve(cwd, given)
      : fail("invalid-option", `There is no config file ${given}.`);
  return (
    nearestConfig(cwd) ??
    fail(
      "invalid-option",
      "There is no schemawright.config.ts, and no input was given.",
      { fix: "Run `schemawright init`, or name the inputs and --out." },
    )
  );
}

/** The config in the nearest folder at or above `cwd` that has one. */
export function nearestConfig(cwd: string): string | undefined {
  const [first, second] = configFilesIn(cwd);
  if (second)
    fail(
      "invalid-option",
      `There are two configs, ${displayPath(first!)} and ${displayPath(second)}.`,
      { fix: "Remove one, or choose with --config." },
    );
  if (first) return first;
  return dirname(cwd) === cwd ? undefined : nearestConfig(dirname(cwd));
}

/** The jobs of a config that is given as a value. */
export async function jobsOfConfig(
  config: unknown,
  kinds: readonly JobKind[],
  report: Reporter,
  file?: string,
): Promise<AnyJob[]> {
  return (await import("./checkConfig")).checkConfig(
    config,
    kinds,
    file,
    report,
  );
}

export async function loadConfig(
  path: string,
  kinds: readonly JobKind[],
  loader: ModuleLoader,
  report: Reporter,
): Promise<AnyJob[]> {
  const exports = await loader.load(path, "invalid-option", report);
  const file = displayPath(path);
  if (exports.default === undefined)
    fail("invalid-option", "The config has no default export.", {
      location: { file },
      fix: "Write `export default defineConfig({ jobs: [...] })`.",
    });
  return jobsOfConfig(exports.default, kinds, report, file);
}
