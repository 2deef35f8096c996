import { dirname, resolve } from "node:path";
import { fail, isRecord, type Reporter } from "@schemawright/diagnostics";
import { configFilesIn, findConfig } from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";
import type { CopyConfig } from "./options";

const hasConfig = (folder: string): boolean =>
  configFilesIn(folder).length > 0 ||
  (dirname(folder) !== folder && hasConfig(dirname(folder)));

/** The nearest config counts without being named, since forgetting a flag must not mean forgetting the masks. */
export async function readConfig(
  given: string | undefined,
  cwd: string,
  loader: ModuleLoader,
  report: Reporter,
): Promise<CopyConfig> {
  if (given === undefined && !hasConfig(cwd)) return {};
  const path = findConfig(given, resolve(cwd));
  const location = { file: displayPath(path) };
  const { default: config } = await loader.load(path, "invalid-option", report);
  if (isRecord(config) && config.copy !== undefined)
    return (await import("./checkConfig")).checkConfig(
      config,
      location.file,
      report,
    );
  const isOfJobs =
    Array.isArray(config) ||
    (isRecord(config) &&
      ("out" in config || Object.keys(config).join() === "jobs"));
  if (given !== undefined || !isOfJobs)
    fail("invalid-option", 'The config has no "copy".', {
      location,
      fix: "Write `export default defineConfig({ copy: { masks: { … } } })`.",
    });
  return {};
}
