import { basename, dirname, join, resolve } from "node:path";
import type { JitiOptions } from "jiti";
import { tsconfigFor, type Tsconfig } from "../project/tsconfig";

type PathOptions = Pick<JitiOptions, "alias" | "tsconfigPaths">;

/** How a module's imports are resolved: by its own tsconfig or, if that maps nothing, by the working directory's. */
export async function pathOptionsFor(
  module: string,
  cwd: string,
): Promise<PathOptions> {
  for (const file of [module, join(cwd, "index.ts")]) {
    // A JavaScript module belongs to the project that its TypeScript neighbours do.
    const typed = file.replace(/\.[cm]?js$/i, ".ts");
    // Most modules use no alias, so a tsconfig that cannot be read must not stop them.
    const found = await tsconfigFor(typed).catch(() => undefined);
    if (!found?.options?.paths && !found?.options?.baseUrl) continue;
    // jiti only finds a tsconfig by that name.
    return basename(found.path) === "tsconfig.json"
      ? { tsconfigPaths: found.path }
      : { tsconfigPaths: false, alias: aliasesOf(found as Tsconfig) };
  }
  return { tsconfigPaths: false };
}

function aliasesOf({ path, options }: Tsconfig): Record<string, string> {
  const base = resolve(dirname(path), options.baseUrl ?? ".");
  const prefixOf = (pattern: string): string => pattern.replace(/\/\*$/, "");
  return Object.fromEntries(
    Object.entries(options.paths ?? {}).flatMap(([name, [target]]) =>
      target === undefined || prefixOf(name).includes("*")
        ? []
        : [[prefixOf(name), resolve(base, prefixOf(target))]],
    ),
  );
}
