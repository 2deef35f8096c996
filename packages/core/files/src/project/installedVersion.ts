import { readFileSync } from "node:fs";
import { nearestFile } from "../foldersUpFrom";

/** The version of a package that the project at or above a folder has installed. */
export function installedVersion(
  name: string,
  folder: string,
): string | undefined {
  const manifest = nearestFile(`node_modules/${name}/package.json`, folder);
  return (
    manifest &&
    (JSON.parse(readFileSync(manifest, "utf8")) as { version?: string }).version
  );
}

export const hasGraphqlScalars = (folder: string): boolean =>
  installedVersion("graphql-scalars", folder) !== undefined;
