import { readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";

/** The entries of a folder, or none when it is missing or closed to us. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files below a folder, relative to it. Links are not followed. */
export function listFiles(folder: string, prefix = ""): string[] {
  return listFolder(folder).flatMap((entry) => {
    if (entry.isFile()) return prefix + entry.name;
    const isOurs =
      entry.isDirectory() &&
      entry.name !== "node_modules" &&
      entry.name !== ".git";
    return isOurs
      ? listFiles(join(folder, entry.name), `${prefix}${entry.name}/`)
      : [];
  });
}
