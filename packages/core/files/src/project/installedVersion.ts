import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { noteFile } from "../readLog";

/** The version of a package that the project at or above a folder has installed. */
export function installedVersion(
  name: string,
  folder: string,
): string | undefined {
  const manifest = join(folder, "node_modules", name, "package.json");
  noteFile(manifest);
  if (existsSync(manifest))
    return (JSON.parse(readFileSync(manifest, "utf8")) as { version?: string })
      .version;
  return dirname(folder) === folder
    ? undefined
    : installedVersion(name, dirname(folder));
}

export const hasGraphqlScalars = (folder: string): boolean =>
  installedVersion("graphql-scalars", folder) !== undefined;
