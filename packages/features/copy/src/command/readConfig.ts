import { dirname, resolve } from "node:path";
import {
  fail,
  formatPath,
  isRecord,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { configFilesIn, findConfig } from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";
import type { CopyConfig } from "./options";

export interface FoundConfig {
  /** As it is shown. It is undefined where there is no config. */
  file?: string;
  config: CopyConfig;
}

const configsFrom = (folder: string): string[] => [
  ...configFilesIn(folder),
  ...(dirname(folder) === folder ? [] : configsFrom(dirname(folder))),
];

/** Whether `whole` says all that `part` does. Functions are compared by their text, since a module may be run twice. */
function includes(whole: unknown, part: unknown): boolean {
  if (Array.isArray(part))
    return part.every((item) => Array.isArray(whole) && whole.includes(item));
  if (part instanceof Promise) return whole === part;
  if (!isRecord(part)) return part === undefined || `${whole}` === `${part}`;
  return (
    isRecord(whole) &&
    Object.keys(part).every((key) => includes(whole[key], part[key]))
  );
}

interface Setting {
  path: ObjectPath;
  /** As it would stand in a `copy`. */
  value: unknown;
}

/** No job has an option of such a name. */
const OF_COPY = /^(copy|masks?|where|relations|onlyRelated|strict|secret)$/i;

/** The keys of a record that are meant for `copy`. */
const settingsAmong = (
  record: object,
  names: RegExp,
  path: ObjectPath,
): Setting[] =>
  Object.entries(record)
    .filter(([key, value]) => names.test(key) && value !== undefined)
    .map(([key, value]) => ({
      path: [...path, key],
      value: key === "copy" ? value : { [key]: value },
    }));

/** What is meant for `copy` in a config, and in each of its jobs. */
function settingsIn(value: unknown, path: ObjectPath): Setting[] {
  if (Array.isArray(value))
    return value.flatMap((item, at) => settingsIn(item, [...path, at]));
  if (!isRecord(value)) return [];
  if (value.kind === "copy") return [{ path, value }];
  return [
    ...settingsAmong(value, OF_COPY, path),
    ...settingsIn(value.jobs, [...path, "jobs"]),
  ];
}

/**
 * The nearest config counts without being named, since forgetting a flag must not mean forgetting the masks.
 * For the same reason, a setting that would go unused, in that config or in one further up, is an error.
 */
export async function readConfig(
  given: string | undefined,
  cwd: string,
  loader: ModuleLoader,
  report: Reporter,
): Promise<FoundConfig> {
  const found = given === undefined ? configsFrom(resolve(cwd)) : [];
  if (given === undefined && found.length === 0) return { config: {} };
  const path = findConfig(given, resolve(cwd));
  const file = displayPath(path);
  const load = (each: string) => loader.load(each, "invalid-option", report);
  const exports = await load(path);
  const { default: whole } = exports;
  const isOfJobs =
    Array.isArray(whole) ||
    (isRecord(whole) &&
      ("out" in whole || Object.keys(whole).join() === "jobs"));
  const config =
    !isOfJobs && isRecord(whole) && whole.copy !== undefined
      ? (await import("./checkConfig")).checkConfig(whole, file, report)
      : undefined;
  const unusedIn = (module: Record<string, unknown>): string[] =>
    [
      ...settingsAmong(module, /^(copy|masks)$/, []),
      ...settingsIn(module.default, []),
    ]
      .filter(({ value }) => !includes(config ?? {}, value))
      .map((setting) => formatPath(setting.path));

  const fix =
    "Write `export default defineConfig({ copy: { masks: { … } } })`, with `jobs` beside `copy`.";
  for (const at of unusedIn(exports))
    report.error(
      "invalid-option",
      `This would not be used${config ? "" : ', since the config has no "copy" at its top'}.`,
      { location: { file, path: at }, fix },
    );
  report.throwIfErrors();
  if (!config && (given !== undefined || !isOfJobs))
    fail("invalid-option", 'The config has no "copy".', {
      location: { file },
      fix,
    });
  for (const farther of found.slice(1))
    for (const at of unusedIn(await load(farther)))
      report.error(
        "invalid-option",
        `This would not be used, since ${file} is nearer and does not say all of it.`,
        {
          location: { file: displayPath(farther), path: at },
          fix: "Choose a config with --config, or import these settings into the nearer one.",
        },
      );
  report.throwIfErrors();
  return { file, config: config ?? {} };
}
