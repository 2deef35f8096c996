import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { repository, succeeded } from "../support/project";

export const peer = (path) =>
  join(repository, "packages/dev/bench/peers", path);

/** Installs the peers of a folder if they are missing, and gives a function for the paths of their files. */
export function installPeers(folder, ...flags) {
  const installed = (path) => peer(join(folder, "node_modules", path));
  if (!existsSync(installed("")))
    succeeded(
      spawnSync(
        "npm",
        ["install", "--no-package-lock", "--legacy-peer-deps", ...flags],
        {
          cwd: peer(folder),
          encoding: "utf8",
        },
      ),
    );
  return installed;
}
