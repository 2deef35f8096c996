import { createRequire } from "node:module";
import {
  didYouMean,
  fail,
  formatPath,
  isRecord,
  own,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import type { Check, Zod } from "../jobKind";
import { FORMAT_OPTIONS, shapeOf } from "./optionChecks";

/** What the writer's options and other generators call the same things. */
const OTHER_NAMES: Record<string, string> = {
  srcFileDir: "out",
  baseDir: "out",
  output: "out",
  outDir: "out",
  strategy: "layout",
  schema: "input",
};

export interface Problem {
  path: ObjectPath;
  message: string;
  fix?: string;
  isUnknownKey?: boolean;
}

export function unknownKey(
  path: ObjectPath,
  key: string,
  known: readonly string[],
): Problem {
  return {
    path: [...path, key],
    message: `Unknown key "${key}".`,
    fix: didYouMean(own(OTHER_NAMES, key) ?? key, known),
    isUnknownKey: true,
  };
}

/** What is wrong with some options, each of which may be left out. */
export function problemsOf(
  options: object,
  checks: Record<string, Check>,
  z: Zod,
): Problem[] {
  const given = Object.entries(checks).filter(([key]) => key in options);
  const { error } = z
    .strictObject(shapeOf(Object.fromEntries(given), z))
    .partial()
    .safeParse(options);
  return (error?.issues ?? []).flatMap((issue) => {
    const path = issue.path as ObjectPath;
    if (issue.code !== "unrecognized_keys")
      return [{ path, message: `${issue.message}.` }];
    const known = Object.keys(path[0] === "format" ? FORMAT_OPTIONS : checks);
    return issue.keys.map((key) => unknownKey(path, key, known));
  });
}

/**
 * Checks the options of a function as a config's are checked, and throws if a value is wrong. An unknown key is only a
 * warning, since programs pass one object to several functions. A caller that has imported zod passes it on.
 */
export function checkOptions(
  options: unknown,
  checks: Record<string, Check>,
  report: Reporter,
  z?: Zod,
): void {
  if (!isRecord(options))
    fail("invalid-option", "Expected the options as an object.");
  const given = Object.entries(options).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  if (given.length === 0) return;
  // zod is slow to load, and a synchronous caller cannot wait for `import()`.
  z ??= (createRequire(import.meta.url)("zod") as { z: Zod }).z;
  for (const problem of problemsOf(Object.fromEntries(given), checks, z))
    report[isHarmless(problem) ? "warning" : "error"](
      "invalid-option",
      problem.message,
      { location: { path: formatPath(problem.path) }, fix: problem.fix },
    );
  report.throwIfErrors();
}

/** To pass over a misspelt `dryRun` would write files. */
const isHarmless = ({ isUnknownKey, path }: Problem): boolean =>
  isUnknownKey === true &&
  !/^(?!dryRun$)[dD]ry[-_]?[rR]un$/.test(String(path[0]));
