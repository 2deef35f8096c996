import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Jiti } from "jiti";
import { guessText } from "./encoding";
import { IMPORT } from "./noteModule";

/** A module that has run. */
export interface LoadedModule {
  path: string;
  exports: Record<string, unknown>;
  /** Undefined for a package, which is not looked into. */
  text?: string;
  /** How other modules name it. */
  specifiers: Set<string>;
}

/** The modules that ran when `entries` were loaded, each after those that it imports. None is run for this. */
export async function moduleGraph(
  entries: readonly {
    path: string;
    exports: Record<string, unknown>;
    jiti: Jiti;
  }[],
): Promise<LoadedModule[]> {
  const seen = new Map<string, LoadedModule | undefined>();
  const ordered: LoadedModule[] = [];
  const known = new Map(entries.map(({ path, exports }) => [path, exports]));

  async function visit(
    path: string,
    jiti: Jiti,
    isFromJavaScript: boolean,
  ): Promise<LoadedModule | undefined> {
    if (seen.has(path)) return seen.get(path);
    // Node keeps no list of the ES modules that it imported, but JavaScript has no import that is only for types.
    const exports =
      known.get(path) ??
      (jiti.cache[path.replaceAll("\\", "/")] ?? jiti.cache[path])?.exports ??
      (isFromJavaScript && /\.m?js$/.test(path)
        ? await import(pathToFileURL(path).href).catch(() => {})
        : undefined);
    const text =
      !exports || /[\\/]node_modules[\\/]|\.json$/.test(path)
        ? undefined
        : guessText(readFileSync(path)).text;
    const module = exports && {
      path,
      exports: Object(exports),
      text,
      specifiers: new Set<string>(),
    };
    seen.set(path, module);
    if (!module) return undefined;
    for (const [, specifier] of text?.matchAll(IMPORT) ?? []) {
      const target = pathOfImport(specifier!, path, jiti);
      if (target)
        (await visit(target, jiti, !/\.[cm]?tsx?$/.test(path)))?.specifiers.add(
          specifier!,
        );
    }
    ordered.push(module);
    return module;
  }

  for (const { path, jiti } of entries) await visit(path, jiti, false);
  return ordered;
}

/** Undefined for one of Node's own modules, and for what cannot be found. */
export function pathOfImport(
  specifier: string,
  from: string,
  jiti: Jiti,
): string | undefined {
  const url = isBuiltin(specifier)
    ? undefined
    : jiti.esmResolve(specifier, { parentURL: pathToFileURL(from), try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}
