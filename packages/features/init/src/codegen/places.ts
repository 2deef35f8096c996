import { posix, resolve } from "node:path";
import { displayPath } from "@schemawright/files";
import type { Output } from "./outputs";

const CLIENT_FILES = ["index", "gql", "graphql"];
const ENDING = /(\.d)?\.\w+$/;

/** Where an output was written, by paths from the project's folder. */
export interface OldPlace {
  /** What the paths in its options start from. */
  folder: string;
  files: string[];
  /** The folder that its imports lead to once the files are gone. */
  out: string;
}

export function oldPlaceOf({ path, carried }: Output, cwd: string): OldPlace {
  const old = displayPath(resolve(cwd, path), cwd) || ".";
  if (carried?.isClient)
    return {
      folder: old,
      files: [
        ...CLIENT_FILES,
        ...(carried.writesMasking ? ["fragment-masking"] : []),
      ].map((name) => posix.join(old, `${name}.ts`)),
      out: old,
    };
  // Another preset spreads its files over the folder, which is often all of the sources.
  if (path.endsWith("/") || !ENDING.test(old))
    return { folder: old, files: [], out: posix.join(old, "generated") };
  const [folder, stem] = [posix.dirname(old), old.replace(ENDING, "")];
  return {
    folder,
    files: [old],
    out: posix.basename(stem) === "index" ? folder : stem,
  };
}

export interface Taken {
  names: readonly string[];
  outs: readonly string[];
}

/** Hands out names and folders that no other job has. */
export class Places {
  readonly #names: Set<string>;
  readonly #outs: Set<string>;

  constructor({ names, outs }: Taken) {
    this.#names = new Set(names.map((name) => name.toLowerCase()));
    this.#outs = new Set(outs.map((out) => out.toLowerCase()));
  }

  claimOut(wanted: string): string {
    return claim(wanted, this.#outs);
  }

  /** The name is the folder's own, after the nearest one above it that tells it from the others. */
  claimName(out: string, all: readonly string[]): string {
    const tail = (path: string, length: number): string =>
      path.split("/").slice(-length).join("-");
    const parts = out.split("/");
    const length = parts.findIndex((_, index) =>
      all.every(
        (other) =>
          other === out || tail(other, index + 1) !== tail(out, index + 1),
      ),
    );
    const name = [...(length > 0 ? [parts.at(-length - 1)] : []), parts.at(-1)]
      .join("-")
      .replace(/[^\w-]+/g, "-")
      .replace(/^-+/, "");
    return claim(name || "types", this.#names);
  }
}

/** Some file systems do not tell capitals from small letters. */
function claim(wanted: string, taken: Set<string>): string {
  let free = wanted;
  for (let count = 2; taken.has(free.toLowerCase()); count++)
    free = `${wanted}-${count}`;
  taken.add(free.toLowerCase());
  return free;
}
