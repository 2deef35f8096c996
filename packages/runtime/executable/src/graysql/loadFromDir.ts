import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import type { Extension, GraysType } from "./graysQL";

/** Adds `load(directory, overwrite?)`, which registers the modules in its `interfaces/` and `types/`. */
export const LoadFromDir: Extension<{
  load(directory: string, overwrite?: boolean): void;
}> = (instance) => ({
  load(directory, overwrite = false) {
    if (
      !["interfaces", "types"].some((name) => existsSync(join(directory, name)))
    ) {
      fail(
        "missing-input",
        'The folder has neither "types" nor "interfaces" in it.',
        { location: { file: directory } },
      );
    }
    for (const definition of modulesIn(join(directory, "interfaces")))
      instance.registerInterface(definition, overwrite);
    for (const definition of modulesIn(join(directory, "types")))
      instance.registerType(definition, overwrite);
  },
});

/** Each script in a folder, and the index of each folder in it. */
function modulesIn(folder: string): GraysType<never>[] {
  const entries = existsSync(folder)
    ? readdirSync(folder, { withFileTypes: true })
    : [];
  const names = entries
    .filter(
      (entry) =>
        !entry.name.startsWith(".") &&
        (entry.isDirectory() || /\.[cm]?js$/.test(entry.name)),
    )
    .map(({ name }) => name);
  return names.sort().map((name) => {
    const path = resolve(folder, name);
    try {
      const index = ["index.js", "index.cjs", "index.mjs"]
        .map((file) => join(path, file))
        .find(existsSync);
      const exports = createRequire(path)(index ?? path) as GraysType<never> & {
        default?: GraysType<never>;
      };
      return exports.default ?? exports;
    } catch (error) {
      fail(
        "invalid-input",
        `The module failed to load: ${messageOf(error).split("\nRequire stack")[0]}`,
        { location: { file: join(folder, name) } },
      );
    }
  });
}
