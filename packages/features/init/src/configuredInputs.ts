import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Reporter } from "@schemawright/diagnostics";
import { isGraphqlConfig, projectsOf } from "@schemawright/engine";
import { findInputs, ModuleLoader, SDL_EXTENSIONS } from "@schemawright/files";

export interface ConfiguredInput {
  input: string;
  name?: string;
  /** The absolute paths that it names, if the config has several schemas to tell apart. */
  files?: string[];
}

/** The project's graphql-config as an input, or as one for each different schema in it, with a name for its job. */
export async function configuredInputs(
  cwd: string,
  report: Reporter,
): Promise<ConfiguredInput[]> {
  const files = readdirSync(cwd).filter(
    (name) => isGraphqlConfig(name) && !/\.(toml|bak|example)$/.test(name),
  );
  for (const file of files.sort()) {
    const projects = await projectsOf(join(cwd, file), {
      cwd,
      loader: new ModuleLoader(cwd),
      report,
    });
    const bySchema = new Map(
      Object.entries(projects).map(([name, schema]) => [
        JSON.stringify(schema),
        name,
      ]),
    );
    if (bySchema.size === 1) return [{ input: file }];
    if (bySchema.size > 1)
      return Promise.all(
        [...bySchema.values()].map(async (name) => ({
          input: `${file}#${name}`,
          name: name.replace(/[^\w-]+/g, "-"),
          files: await filesOf(projects[name], cwd),
        })),
      );
  }
  return [];
}

/** A URL gives none, and so does a wrong path, which `generate` will report. */
async function filesOf(schema: unknown, cwd: string): Promise<string[]> {
  const patterns = [schema].flat().filter((each) => typeof each === "string");
  const report = new Reporter();
  return findInputs(patterns, SDL_EXTENSIONS, cwd, report).catch(
    (error: unknown) => (report.absorb(error), []),
  );
}
