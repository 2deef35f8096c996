import { isRecord } from "@schemawright/diagnostics";
import { displayPath, findInputs } from "@schemawright/files";
import {
  DIALECTS,
  dialectOfDriver,
  findSchemas,
  reviveJson,
  type EntityOptions,
} from "@schemawright/typeorm";

import { installedTypeorm } from "./installedTypeorm";
import type { JobContext } from "./jobContext";

const MODULE_EXTENSIONS: readonly string[] = [
  "ts",
  "mts",
  "cts",
  "js",
  "mjs",
  "cjs",
  "json",
];

export interface EntityModules {
  schemas: object[];
  enumNames: Map<unknown, string>;
  /** What the modules and the project say about options that the user left open. */
  defaults: Pick<EntityOptions, "dialect" | "explicitTypes" | "typeormVersion">;
}

/** Runs the user's modules and gathers the schemas that they export. The job's own output is never an input. */
export async function readEntityModules(
  patterns: readonly string[],
  { cwd, folder, loader, report }: JobContext,
): Promise<EntityModules> {
  const result: EntityModules = {
    schemas: [],
    enumNames: new Map(),
    defaults: {},
  };
  const paths = new Set(
    await findInputs(patterns, MODULE_EXTENSIONS, cwd, report),
  );
  const generated = new Set(
    folder.generatedPaths().map((path) => folder.pathOf(path)),
  );
  // The set grows as it is walked, when a DataSource names more files.
  for (const path of paths) {
    if (/\.d\.[cm]?ts$/i.test(path) || generated.has(path)) continue;
    const location = { file: displayPath(path) };
    const loaded = await loader
      .load(path, "invalid-input", report)
      .catch((error: unknown) => report.absorb(error));
    if (!loaded) continue;
    const exports = /\.json$/i.test(path) ? reviveJson(loaded.default) : loaded;
    const { schemas, patterns: listed, classes, driver } = findSchemas(exports);
    for (const schema of schemas) result.schemas.push(schema);
    for (const [name, value] of Object.entries(loaded))
      if (name !== "default") result.enumNames.set(value, name);
    for (const more of listed.length > 0
      ? await findInputs(listed, MODULE_EXTENSIONS, cwd, report)
      : [])
      paths.add(more);
    if (classes.length > 0)
      report.warning(
        "ignored-option",
        `The DataSource lists classes, which need no rendering: ${classes.join(", ")}.`,
        { location },
      );

    const dialect =
      driver === undefined
        ? DIALECTS.find((name) => isRecord(exports) && exports.dialect === name)
        : dialectOfDriver(driver);
    if (dialect) result.defaults.dialect = dialect;
    else if (driver !== undefined) {
      result.defaults.explicitTypes = true;
      report.warning(
        "inexpressible",
        `The values of the ${driver} driver are not modelled, so check the property types.`,
        { location },
      );
    }
  }
  report.throwIfErrors();
  if (result.schemas.length === 0) {
    report.error(
      "empty-input",
      `No EntitySchema is exported by ${patterns.join(", ")}.`,
      { fix: "Export the schemas, an array of them, or the DataSource." },
    );
  }
  const version = installedTypeorm(cwd);
  if (version) result.defaults.typeormVersion = version;
  return result;
}
