import { resolve } from "node:path";
import type { ImportsMap } from "@schemawright/classes";
import { didYouMean, fail, isRecord, own } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { noteFile, statOrNothing } from "@schemawright/files";
import { importsMap } from "@schemawright/presets";

type Context = Pick<JobContext, "cwd" | "loader" | "report">;

/** Joins maps; a later entry replaces an earlier one. */
export async function resolveImportsMap(
  sources: readonly (ImportsMap | string)[],
  context: Context,
): Promise<ImportsMap> {
  const joined = {};
  for (const source of sources)
    Object.assign(
      joined,
      typeof source === "string" ? await mapNamed(source, context) : source,
    );
  return joined;
}

async function mapNamed(
  name: string,
  { cwd, loader, report }: Context,
): Promise<ImportsMap> {
  // The packages' own spellings, such as class-validator, name the same maps.
  const builtIn = own<ImportsMap>(
    importsMap,
    name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );
  if (builtIn) return builtIn;
  const path = resolve(cwd, name);
  noteFile(path);
  if (!statOrNothing(path)?.isFile()) {
    const names = Object.keys(importsMap);
    fail(
      "invalid-option",
      `"${name}" is neither a built-in imports map nor a file.`,
      {
        fix:
          didYouMean(name, names) ??
          `The built-in maps are ${names.join(", ")}.`,
      },
    );
  }
  const exports = await loader.load(path, "invalid-option", report);
  const map = exports.importsMap ?? exports.default ?? exports;
  if (!isRecord(map))
    fail("invalid-option", "The file must export an imports map.", {
      location: { file: name },
    });
  for (const [key, entry] of Object.entries(map)) {
    if (
      typeof entry === "string" ||
      typeof entry === "function" ||
      (isRecord(entry) && typeof entry.importPath === "string")
    )
      continue;
    report.error(
      "invalid-option",
      "An entry is a module name, { name, importPath } or a function.",
      { location: { file: name, path: key } },
    );
  }
  report.throwIfErrors();
  return map as ImportsMap;
}
