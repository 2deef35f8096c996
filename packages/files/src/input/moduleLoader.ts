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

/** Runs users' TypeScript and JavaScript modules. Each runs once, however many others import it. */
export class ModuleLoader {
  readonly #requested = new Set<string>();
  #jiti: Jiti | undefined;

  constructor(readonly cwd: string) {}

  /** The module's exports. JSON becomes the default export. */
  async load(
    path: string,
    code: DiagnosticCode,
    report: Reporter,
  ): Promise<Record<string, unknown>> {
    this.#requested.add(path);
    if (path.endsWith(".json"))
      return { default: parseJson(readInput(path, report)) };
    const { createJiti } = await import("jiti");
    try {
      this.#jiti ??= createJiti(path, {
        tsconfigPaths: findTsconfig(this.cwd) ?? false,
      });
      const exports = await this.#jiti.import<Record<string, unknown>>(path);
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

  /** The modules that were asked for, and those of their imports that are known. */
  paths(): string[] {
    const imported = Object.keys(this.#jiti?.cache ?? {}).filter(
      (path) => !path.includes("node_modules"),
    );
    return [...new Set([...this.#requested, ...imported])];
  }
}
