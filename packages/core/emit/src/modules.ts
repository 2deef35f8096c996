import { posix } from "node:path";
import type { CodeSymbol } from "./symbols";

/** The ending of relative imports between generated files. */
export type ImportExtension = "js" | "ts" | "none";

/** Knows which file holds each unit, and so how one file imports another. */
export class Modules {
  /** For the files at the top of the folder, which all import a file alike. */
  readonly #fromTop = new Map<string, string>();

  constructor(
    readonly pathOfUnit: (unit: string) => string,
    readonly extension: ImportExtension = "none",
  ) {}

  /** What to import a symbol from, or undefined when the file itself declares it. */
  specifier(
    { unit, module }: CodeSymbol,
    fromPath: string,
  ): string | undefined {
    if (unit === undefined)
      return module?.startsWith(".") ? relativePath(fromPath, module) : module;
    const path = this.pathOfUnit(unit);
    return path === fromPath ? undefined : this.specifierOfFile(path, fromPath);
  }

  specifierOfFile(path: string, fromPath: string): string {
    const known = fromPath.includes("/") ? undefined : this.#fromTop;
    let specifier = known?.get(path);
    if (specifier === undefined) {
      specifier =
        relativePath(fromPath, path.slice(0, -".ts".length)) +
        (this.extension === "none" ? "" : `.${this.extension}`);
      known?.set(path, specifier);
    }
    return specifier;
  }
}

/** Both paths start at the output folder. `path.relative` would consult the working directory. */
function relativePath(fromFile: string, target: string): string {
  if (!fromFile.includes("/"))
    return target.startsWith(".") && /^\.\.?(\/|$)/.test(target)
      ? target
      : `./${target}`;
  const from = fromFile.split("/").slice(0, -1);
  const to = posix.normalize(target).split("/");
  let shared = 0;
  while (
    shared < from.length &&
    shared < to.length - 1 &&
    from[shared] === to[shared]
  )
    shared++;
  return (
    ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/")
  );
}
