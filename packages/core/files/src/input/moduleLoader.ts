import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import {
  fail,
  messageOf,
  missingPeer,
  type DiagnosticCode,
  type Reporter,
} from "@schemawright/diagnostics";
import type { Jiti } from "jiti";
import { failOnConflict } from "../gitConflict";
import { listFolder } from "../listFolder";
import { tsconfigFor } from "../project/tsconfig";
import { isRepeatable, noteFileAfterwards, noteSearch } from "../readLog";
import { stampOf } from "../stat";
import {
  hasDecorators,
  withoutDecorators,
  withUncachedGuards,
} from "./decoratedSource";
import { moduleGraph, pathOfImport, type LoadedModule } from "./moduleGraph";
import { pathOptionsFor } from "./modulePaths";
import { noteModule } from "./noteModule";
import { parseJson } from "./parseJson";
import { readInput, type InputFile } from "./readInputs";

type Exports = Record<string, unknown>;

/** The project's modules that any repeated loader has run. */
const ranBefore = new Set<string>();

/** Runs users' TypeScript and JavaScript modules. Each runs once, however many others import it. */
export class ModuleLoader {
  readonly #loaderByFolder = new Map<string, Jiti>();
  readonly #loaderByOptions = new Map<string, Jiti>();
  #hasRun = false;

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
  ): Promise<Exports> {
    const file = readInput(path, report);
    if (/\.json$/i.test(path))
      return {
        default: parseJson(file, code === "invalid-option" ? code : undefined),
      };
    try {
      const jiti = await this.#loaderFor(path);
      const exports = await (this.isRepeated
        ? this.#runAfresh(jiti, file)
        : run(jiti, file, true));
      if (!this.isRepeated && isRepeatable())
        noteModule(path, (specifier, from) =>
          pathOfImport(specifier, from, jiti),
        );
      // A CommonJS module's value is its default export, as it is for Node's own `import`.
      const isEsm =
        Object.hasOwn(exports ?? {}, "__esModule") ||
        Object.prototype.toString.call(exports) === "[object Module]";
      return isEsm
        ? { ...exports }
        : { ...exports, default: exports?.default ?? exports };
    } catch (error) {
      noteSuspects(path, error);
      failOnConflict(file.name, file.text);
      if (missingPeer(error)) throw error;
      fail(
        code,
        `The module failed to load: ${messageOf(error).split("\nRequire stack")[0]}`,
        { location: { file: file.name } },
      );
    }
  }

  /** For modules that this loader has run, with their exports: those and all that they import. */
  async graphOf(
    entries: ReadonlyMap<string, Exports>,
  ): Promise<LoadedModule[]> {
    const roots = [];
    for (const [path, exports] of entries)
      if (!/\.json$/i.test(path))
        roots.push({ path, exports, jiti: await this.#loaderFor(path) });
    return moduleGraph(roots);
  }

  async #loaderFor(path: string): Promise<Jiti> {
    const known = this.#loaderByFolder.get(dirname(path));
    if (known) return known;
    const { createJiti } = await import("jiti");
    const options = await pathOptionsFor(path, this.cwd);
    const compiler = (await tsconfigFor(path).catch(() => undefined))?.options;
    const key = JSON.stringify([options, compiler]);
    let jiti = this.#loaderByOptions.get(key);
    if (!jiti) {
      // The inner one keeps the cache, which so is keyed by the text that it really gets.
      const inner = createJiti(path);
      jiti = createJiti(path, {
        ...options,
        fsCache: false,
        transform(given) {
          const isDecorated = given.ts && hasDecorators(given.source);
          const source = isDecorated
            ? withoutDecorators(given.source, given.filename!, compiler)
            : given.source;
          const code = inner.transform({ ...given, source });
          return { code: isDecorated ? withUncachedGuards(code) : code };
        },
      });
    }
    this.#loaderByOptions.set(key, jiti);
    this.#loaderByFolder.set(dirname(path), jiti);
    return jiti;
  }

  async #runAfresh(jiti: Jiti, file: InputFile): Promise<Exports> {
    if (!this.#hasRun)
      for (const earlier of ranBefore) delete jiti.cache[earlier];
    this.#hasRun = true;
    const known = new Set(Object.keys(jiti.cache));
    try {
      // Node never forgets an ES module that it imported, but this way they all go through a cache that we can clear.
      return await run(jiti, file, false);
    } catch (error) {
      if (!/await is only valid/.test(messageOf(error))) throw error;
      return await run(jiti, file, true);
    } finally {
      ranBefore.add(file.path);
      for (const path of Object.keys(jiti.cache)) {
        if (known.has(path) || path.includes("node_modules")) continue;
        ranBefore.add(path);
        noteFileAfterwards(path);
      }
    }
  }
}

async function run(
  jiti: Jiti,
  { path, bytes, text, guess }: InputFile,
  async: boolean,
): Promise<Exports> {
  // jiti reads UTF-8, and knows extensions in lower case.
  const ext = /\.\w+$/.exec(path)?.[0] ?? "";
  if (!guess && isUtf8(bytes) && ext === ext.toLowerCase())
    return async ? jiti.import(path) : (jiti(path) as Exports);
  return (await jiti.evalModule(text, {
    filename: path,
    ext: ext.toLowerCase(),
    forceTranspile: true,
    async,
  })) as Exports;
}

/** A failed load does not say all that it read, so a watcher follows the modules that may mend it. */
function noteSuspects(path: string, error: unknown): void {
  const trace =
    error instanceof Error ? `${error.message}\n${error.stack}` : "";
  const named = trace.match(/(?:\b[A-Z]:)?[\\/][^:()'\n]*\.[cm]?[jt]sx?\b/g);
  ranBefore.forEach(noteFileAfterwards);
  const folders = new Set(
    [path, ...ranBefore, ...(named ?? [])]
      .filter((each) => !each.includes("node_modules"))
      .map((each) => dirname(each)),
  );
  noteSearch(() =>
    [...folders]
      .flatMap((folder) =>
        listFolder(folder)
          .filter(({ name }) => /\.[cm]?[jt]sx?$/i.test(name))
          .map(({ name }) => name + stampOf(`${folder}/${name}`)),
      )
      .join(),
  );
}
