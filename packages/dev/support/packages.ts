import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Every package of source code. `group` is the folder below `packages` that holds it, or is it. */
export const PACKAGES = [
  ...["core", "features", "runtime"].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => ({
      group,
      name,
      folder: join(root, group, name),
    })),
  ),
  ...["public", "cli"].map((name) => ({
    group: name,
    name,
    folder: join(root, name),
  })),
].filter(({ folder }) => existsSync(join(folder, "src")));
