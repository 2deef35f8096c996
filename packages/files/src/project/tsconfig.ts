import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import type { ImportExtension } from "@schemawright/emit";
import type { TsConfigJsonResolved } from "get-tsconfig";
import { displayPath } from "../displayPath";

/** The nearest `tsconfig.json` at or above a folder, which need not exist yet. */
export function findTsconfig(folder: string): string | undefined {
  const path = join(folder, "tsconfig.json");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findTsconfig(dirname(folder));
}

export async function compilerOptionsFor(
  folder: string,
): Promise<TsConfigJsonResolved["compilerOptions"]> {
  const path = findTsconfig(folder);
  if (path === undefined) return undefined;
  const { parseTsconfig } = await import("get-tsconfig");
  try {
    return parseTsconfig(path).compilerOptions ?? {};
  } catch (error) {
    fail("invalid-option", `The tsconfig cannot be read: ${messageOf(error)}`, {
      location: { file: displayPath(path) },
      fix: "Mend it, or set the import extension yourself.",
    });
  }
}

/** The ending that relative imports need in a folder. */
export async function inferImportExtension(
  folder: string,
): Promise<ImportExtension> {
  const options = (await compilerOptionsFor(folder)) ?? {};
  if (
    !/^node(1[6-9]|[2-9]\d|next)$/i.test(
      options.moduleResolution ?? options.module ?? "",
    )
  )
    return "none";
  return options.rewriteRelativeImportExtensions ||
    options.allowImportingTsExtensions
    ? "ts"
    : "js";
}
