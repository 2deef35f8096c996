import { dirname, relative, resolve, sep } from "node:path";
import type { ImportExtension } from "@schemawright/emit";
import type { LoadedModule, Tsconfig } from "@schemawright/files";

const slashed = (path: string): string => path.replaceAll(sep, "/");

/** Names a project's files in imports from the output folder, as the project's own modules would. */
export class ImportStyle {
  readonly #byPath: Map<string, LoadedModule>;
  /** The entries of `paths` that some module uses, as what a specifier starts with and the folder that it stands for. */
  readonly #aliases: [prefix: string, folder: string][] = [];
  readonly #extension: ImportExtension;

  constructor(
    readonly root: string,
    modules: readonly LoadedModule[],
    readonly tsconfig: Tsconfig | undefined,
    extension: ImportExtension,
  ) {
    this.#byPath = new Map(
      modules.map((module) => [resolve(module.path), module]),
    );
    const used = modules
      .filter(({ text }) => text !== undefined)
      .flatMap(({ specifiers }) => [...specifiers]);
    const { paths = {}, baseUrl } = tsconfig?.options ?? {};
    const base = resolve(dirname(tsconfig?.path ?? "."), baseUrl ?? ".");
    for (const [pattern, [target]] of Object.entries(paths))
      if (
        pattern.endsWith("*") &&
        target?.endsWith("*") &&
        used.some(
          (each) => each.startsWith(pattern.slice(0, -1)) && each[0] !== ".",
        )
      )
        this.#aliases.push([
          pattern.slice(0, -1),
          slashed(resolve(base, `${target.slice(0, -1)}x`)).slice(0, -1),
        ]);
    if (
      baseUrl !== undefined &&
      modules.some(({ path, specifiers }) =>
        [...specifiers].some(
          (each) => each[0] !== "." && path.startsWith(resolve(base, each)),
        ),
      )
    )
      this.#aliases.push(["", `${slashed(base)}/`]);
    this.#aliases.sort((a, b) => b[1].length - a[1].length);
    const writesJs = modules.some(
      ({ path, specifiers }) =>
        path.endsWith(".ts") &&
        [...specifiers].some((each) => each.endsWith(".js")),
    );
    this.#extension = extension === "none" && writesJs ? "js" : extension;
  }

  /** Whether a specifier that is not relative still leads into the project, by the tsconfig's `paths` or `baseUrl`. */
  isAlias(specifier: string, path: string): boolean {
    const patterns = Object.keys(this.tsconfig?.options.paths ?? {});
    return (
      (patterns.some((pattern) =>
        pattern.endsWith("*")
          ? specifier.startsWith(pattern.slice(0, -1))
          : specifier === pattern,
      ) ||
        this.#aliases.some(
          ([prefix, folder]) =>
            prefix === "" &&
            slashed(path).startsWith(folder + specifier.replace(/\.js$/, "")),
        )) &&
      !path.includes("node_modules")
    );
  }

  /** The compiler refuses to import a source file from outside its `rootDir`. */
  isInReach(file: string): boolean {
    const { path, options } = this.tsconfig ?? {};
    if (options?.rootDir === undefined || /\.d\.[cm]?ts$/.test(file))
      return true;
    const root = resolve(dirname(path!), options.rootDir);
    return (
      this.packageOf(file) !== undefined ||
      !/^\.\.\//.test(slashed(relative(root, file)))
    );
  }

  /** The name of the package that a module is the entry of. */
  packageOf(path: string): string | undefined {
    return [...(this.#byPath.get(resolve(path))?.specifiers ?? [])].find(
      (each) => !/^[./#]/.test(each) && !this.isAlias(each, path),
    );
  }

  /** A relative one starts at the output folder. */
  specifierOf(file: string): string {
    const path = slashed(this.#withEnding(file));
    const [prefix, folder] =
      this.#aliases.find((alias) => path.startsWith(alias[1])) ?? [];
    if (prefix !== undefined) return prefix + path.slice(folder!.length);
    const fromRoot = slashed(relative(this.root, path));
    return /^\.\.(\/|$)/.test(fromRoot) ? fromRoot : `./${fromRoot}`;
  }

  #withEnding(file: string): string {
    const [ending, format = ""] = /(?:\.d)?\.([cm])?[jt]sx?$/.exec(file) ?? [
      "",
    ];
    const bare = file.slice(0, file.length - ending.length);
    if (this.#extension === "ts" && !ending.startsWith(".d")) return file;
    return format || this.#extension !== "none" ? `${bare}.${format}js` : bare;
  }
}
