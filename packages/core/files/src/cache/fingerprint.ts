import { createHash } from "node:crypto";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { lookForInputs } from "../input/findInputs";
import { listFiles } from "../listFolder";
import { prettierFilesIn } from "../project/prettierConfig";
import type { Search } from "../readLog";
import { stampOf } from "../stat";

/** All that the outcome of a run rests on. */
export interface Grounds {
  files: string[];
  /** Of the environment. */
  variables: string[];
  searches: Search[];
  /** Each output folder, with the job's files in it, of which a listing misses those that are links. */
  outputs: { root: string; paths: string[] }[];
}

/** Text that changes when any of the grounds does. What was read counts by its content; an output file by what `stat` says. */
export async function fingerprintOf(
  { files, variables, searches, outputs }: Grounds,
  more: string,
): Promise<string> {
  const hash = createHash("sha256");
  const add = (data: string | Buffer): void =>
    void hash.update(`${data.length}:`).update(data);
  add(more);
  for (const path of files) {
    const stamp = stampOf(path);
    add(stamp === "missing" ? "" : realpathSync.native(path));
    add(stamp === "missing" || stamp === "folder" ? stamp : readFileSync(path));
  }
  add(JSON.stringify(variables.map((name) => process.env[name])));
  for (const search of searches)
    add(
      "folder" in search
        ? prettierFilesIn(search.folder).join()
        : (await lookForInputs(search))(),
    );
  for (const { root, paths } of outputs) {
    const all = [...new Set([...paths, ...listFiles(root).sort()])];
    const prefix = join(root, "/");
    add(all.map((path) => `${path}\0${stampOf(prefix + path)}`).join("\n"));
  }
  return hash.digest("hex");
}
