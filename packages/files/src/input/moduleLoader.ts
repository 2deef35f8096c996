import {
  fail,
  messageOf,
  type DiagnosticCode,
  type Reporter,
} from "@schemawright/diagnostics";
import type { Jiti } from "jiti";
import { displayPath } from "../displayPath";
import { findTsconfig } from "../project/tsconfig";
import { parseJson } from "./parseJson";
import { readInput } from "./readInputs";

const ranBefore = new Set<string>();

/** Runs users' TypeScript and JavaScript modules. Each runs once, however many others import it. */
export class ModuleLoader {
  readonly #requested = new Set<string>();
  readonly #ran = new Set<string>();
  #jiti: Jiti | undefined;

  /** With `isRepeated`, modules that an earlier loader ran are run again, so that edits to them show. */
  constructor(
    readonly cwd: string,
    readonly isRepeated = false,
  ) {}

  /** The module's exports. JSON becomes the default export. */
  async load(
    path: string,
    code: DiagnosticCode,
    report: Reporter,
  ): Promise<Record<string, unknown>> {
    this.#requested.add(path);
    if (/\.json$/i.test(path))
      return {
        default: parseJson(
          readInput(path, report),
          code === "invalid-option" ? code : undefined,
        ),
      };
    const { createJiti } = await import("jiti");
    try {
      this.#jiti ??= createJiti(path, {
        tsconfigPaths: findTsconfig(this.cwd) ?? false,
      });
      const exports = await this.#run(this.#jiti, path);
      // A CommonJS module's value is its default export, as it is for Node's own `import`.
      const isEsm =
        exports?.__esModule === true ||
        Object.prototype.toString.call(exports) === "[object Module]";
      return isEsm
        ? { ...exports }
        : { ...exports, default: exports?.default ?? exports };
    } catch (error) {
      fail(
        code,
        `The module failed to load: ${messageOf(error).split("\nRequire stack")[0]}`,
        { location: { file: displayPath(path) } },
      );
    }
  }

  async #run(jiti: Jiti, path: string): Promise<Record<string, unknown>> {
    if (!this.isRepeated) return jiti.import(path);
    if (this.#ran.size === 0)
      for (const earlier of ranBefore) delete jiti.cache[earlier];
    const known = new Set(Object.keys(jiti.cache));
    try {
      // Node never forgets an ES module that it imported, but this way they all go through a cache that we can clear.
      return jiti(path) as Record<string, unknown>;
    } catch (error) {
      if (!/await is only valid/.test(messageOf(error))) throw error;
      return await jiti.import(path);
    } finally {
      for (const each of [
        path,
        ...Object.keys(jiti.cache).filter(
          (key) => !known.has(key) && !key.includes("node_modules"),
        ),
      ]) {
        this.#ran.add(each);
        ranBefore.add(each);
      }
    }
  }

  /** The modules that were asked for and, in a repeated loader, the project's files that they import. */
  paths(): string[] {
    return [...new Set([...this.#requested, ...this.#ran])];
  }
}
