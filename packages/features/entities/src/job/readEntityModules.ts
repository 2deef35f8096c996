import { resolve } from "node:path";
import { DIALECTS, dialectNameOfDriver } from "@schemawright/sql";
import { isRecord, messageOf, Reporter } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { withinTime, displayPath, findInputs } from "@schemawright/files";
import { findSchemas, reviveJson } from "../findSchemas";
import { optionsOf } from "../read/readTarget";
import type { EntityModules } from "./entityModules";
import { importersOfClasses } from "./importCycles";

export const MODULE_EXTENSIONS: readonly string[] = [
  "ts",
  "mts",
  "cts",
  "js",
  "mjs",
  "cjs",
  "json",
];

/** Runs the user's modules and gathers the schemas that they export. The job's own output is never an input. */
export async function readEntityModules(
  patterns: readonly string[],
  context: JobContext,
): Promise<EntityModules> {
  const { cwd, folder, loader, report } = context;
  const result: EntityModules = {
    schemas: [],
    modules: [],
    dataSourcePaths: [],
    importers: [],
  };
  const paths = new Set(
    await findInputs(patterns, MODULE_EXTENSIONS, cwd, report),
  );
  const generated = new Set(
    folder.generatedPaths().map((path) => folder.pathOf(path)),
  );
  const entries = new Map<string, Record<string, unknown>>();
  const schemasByPath = new Map<string, object[]>();
  const listedPaths: string[] = [];
  // The set grows as it is walked, when a DataSource names more files.
  for (const path of paths) {
    if (/\.d\.[cm]?ts$/i.test(path) || generated.has(path)) continue;
    const location = { file: displayPath(path) };
    const loaded = await loader
      .load(path, "invalid-input", report)
      .catch((error: unknown) => report.absorb(error));
    if (!loaded) continue;
    entries.set(path, loaded);
    const exports = /\.json$/i.test(path)
      ? reviveJson(loaded.default)
      : await settledExports(loaded, location.file, report);
    const {
      schemas,
      patterns: globs,
      classes,
      dataSource,
      listed,
    } = findSchemas(exports);
    for (const schema of schemas) result.schemas.push(schema);
    schemasByPath.set(path, schemas);
    for (const more of await listedFiles(globs, location.file, context))
      listedPaths.push((paths.add(more), more));
    if (classes.length > 0)
      report.warning(
        "ignored-option",
        `The DataSource lists classes, which need no rendering: ${classes.map(({ name }) => name).join(", ")}.`,
        { location },
      );

    result.dialect =
      (dataSource
        ? dialectNameOfDriver(String(dataSource.type))
        : DIALECTS.find(
            (name) => isRecord(exports) && exports.dialect === name,
          )) ?? result.dialect;
    if (!dataSource) continue;
    result.dataSource = dataSource;
    result.dataSourcePaths.push(path);
    result.listed = new Set([
      ...(result.listed ?? []),
      ...listed.map(optionsOf),
    ]);
    if (!result.dialect)
      report.warning(
        "inexpressible",
        `The values of the ${dataSource.type} driver are not modelled, so check the property types.`,
        { location },
      );
  }
  report.throwIfErrors();
  for (const path of listedPaths)
    for (const schema of schemasByPath.get(path) ?? [])
      result.listed!.add(optionsOf(schema));
  if (result.schemas.length === 0)
    report.error(
      "empty-input",
      `No EntitySchema is exported by ${patterns.join(", ")}.`,
      {
        fix: "Export the schemas, an array of them, or the DataSource.",
      },
    );
  result.modules = await loader.graphOf(entries);
  result.importers = importersOfClasses(result, generated);
  return result;
}

/** A DataSource often lists both the sources and the build, of which one is missing. */
export async function listedFiles(
  globs: readonly string[],
  file: string,
  { cwd, report }: Pick<JobContext, "cwd" | "report">,
): Promise<string[]> {
  const paths: string[] = [];
  for (const glob of globs) {
    const own = new Reporter();
    paths.push(
      ...((await findInputs([glob], MODULE_EXTENSIONS, cwd, own).catch(
        (error: unknown) => own.absorb(error),
      )) ?? []),
    );
    for (const diagnostic of own.diagnostics) {
      if (diagnostic.location || /cannot be read/.test(diagnostic.message))
        report.add(diagnostic);
      else
        report.warning(
          "missing-input",
          `The DataSource lists ${displayPath(resolve(cwd, glob))}, which matches no file.`,
          { location: { file } },
        );
    }
  }
  return paths;
}

/** The exports, with the value of each promise among them. */
export async function settledExports(
  exports: Record<string, unknown>,
  file: string,
  report: Reporter,
): Promise<Record<string, unknown>> {
  const result = { ...exports };
  for (const [name, value] of Object.entries(exports)) {
    if (!(value instanceof Promise)) continue;
    try {
      const source = (result[name] = await withinTime(value)) as {
        isInitialized?: boolean;
        destroy(): unknown;
      };
      // Its connections would keep the process alive.
      if (source?.isInitialized === true) await source.destroy();
    } catch (error) {
      report.warning(
        "invalid-input",
        `The promise that is exported as ${name} failed, and is left out: ${messageOf(error)}`,
        { location: { file } },
      );
    }
  }
  return result;
}
