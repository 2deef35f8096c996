import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { isGraphqlConfig, projectsOf } from "@schemawright/engine";
import { ModuleLoader } from "@schemawright/files";

/** The project's graphql-config as an input, or as one for each different schema in it, with a name for its job. */
export async function configuredInputs(
  cwd: string,
  report: Reporter,
): Promise<{ input: string; name?: string }[]> {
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
      return [...bySchema.values()].map((name) => ({
        input: `${file}#${name}`,
        name: name.replace(/[^\w-]+/g, "-"),
      }));
  }
  return [];
}
