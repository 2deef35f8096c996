import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import type { Options } from "prettier";
import { displayPath } from "../displayPath";
import { noteModule } from "../input/noteModule";
import { listFolder } from "../listFolder";
import { temporaryBeside } from "../output/temporaryFiles";
import {
  isRepeatable,
  noteFile,
  noteFolder,
  noteSearch,
  noteUnrepeatable,
} from "../readLog";
import { stampOf } from "../stat";

type Prettier = typeof import("prettier");

const CONFIG_FILE =
  /^(\.prettierrc(\..+)?|prettier\.config\..+|\.editorconfig|package\.yaml)$/;
const MODULE = /\.[cm]?[jt]s$/;

/** Each config module as it was when this process imported it, which Node does only once. */
const imported = new Map<string, string>();

export function prettierFilesIn(folder: string): string[] {
  return listFolder(folder)
    .filter(({ name }) => CONFIG_FILE.test(name))
    .map(({ name }) => join(folder, name));
}

/** A config may be only the name of another, which Prettier finds by itself. */
const NAMES_ANOTHER =
  /^\s*(["']?)[\w@./-]+\1\s*$|^["']?prettier["']?:[ \t]*["']?[\w@.]|(default|exports =) ["']/m;

function noteWhatItUses(file: string): void {
  try {
    const text = readFileSync(file, "utf8");
    if (MODULE.test(file)) noteModule(file, () => undefined);
    const isShared = file.endsWith("package.json")
      ? typeof (JSON.parse(text) as { prettier?: unknown }).prettier ===
        "string"
      : NAMES_ANOTHER.test(text);
    if (isShared) noteUnrepeatable();
  } catch {
    noteUnrepeatable();
  }
}

/** Finds the Prettier options of the files of one run. */
export class PrettierConfig {
  readonly #filesByFolder = new Map<string, string[]>();
  readonly #copies = new Map<string, string>();
  #prettier: Promise<Prettier> | undefined;

  /** Whether anything may configure Prettier in a folder. */
  appliesIn(folder: string): boolean {
    return this.#filesAbove(folder).length > 0;
  }

  /** The project's options for a file, which need not exist yet. */
  async optionsFor(path: string): Promise<Options> {
    const files = this.#filesAbove(dirname(path));
    // Loading Prettier is a good part of a small run, and a project without a config can do without.
    if (files.length === 0) return {};
    const prettier = await (this.#prettier ??= import("prettier").then(
      async (loaded) => (await loaded.clearConfigCache(), loaded),
    ));
    try {
      const config = files.some((file) => MODULE.test(file))
        ? await this.#freshConfig(prettier, path)
        : undefined;
      return (
        (await prettier.resolveConfig(path, { editorconfig: true, config })) ??
        {}
      );
    } catch (error) {
      fail(
        "invalid-option",
        `The Prettier config for ${displayPath(path)} cannot be read: ${messageOf(error)}`,
      );
    }
  }

  /** For a config module that changed since it was imported: a copy, which Prettier has loaded and remembers. */
  async #freshConfig(
    prettier: Prettier,
    path: string,
  ): Promise<string | undefined> {
    const file = await prettier.resolveConfigFile(path);
    if (!file || !MODULE.test(file)) return undefined;
    if (!imported.has(file)) imported.set(file, stampOf(file));
    if (imported.get(file) !== stampOf(file) && !this.#copies.has(file)) {
      const config = temporaryBeside(file) + extname(file);
      copyFileSync(file, config);
      await prettier
        .resolveConfig(path, { config })
        .finally(() => rmSync(config));
      this.#copies.set(file, config);
    }
    return this.#copies.get(file);
  }

  /** The files in and above a folder that may configure Prettier. */
  #filesAbove(folder: string): string[] {
    let files = this.#filesByFolder.get(folder);
    if (files) return files;
    noteFolder(folder);
    noteSearch(() => prettierFilesIn(folder).join(), { folder });
    const manifest = join(folder, "package.json");
    files = prettierFilesIn(folder);
    [...files, manifest].forEach(noteFile);
    if (
      existsSync(manifest) &&
      readFileSync(manifest, "utf8").includes('"prettier"')
    )
      files.push(manifest);
    if (isRepeatable()) files.forEach(noteWhatItUses);
    if (dirname(folder) !== folder)
      files.push(...this.#filesAbove(dirname(folder)));
    this.#filesByFolder.set(folder, files);
    return files;
  }
}

/** Formats with Prettier itself, for text or plugins that our printers do not model. */
export async function runPrettier(
  text: string,
  path: string,
  options: Options,
): Promise<string> {
  const { format } = await import("prettier");
  if (options.plugins?.length) noteUnrepeatable();
  try {
    // Pragmas are for whoever chooses the files to format.
    return await format(text, {
      // A plugin for XML claims this ending too, for Qt's translations.
      parser: path.endsWith(".ts") ? "typescript" : undefined,
      ...options,
      filepath: path,
      insertPragma: false,
      requirePragma: false,
      checkIgnorePragma: false,
    });
  } catch (error) {
    fail(
      "syntax-error",
      `Prettier cannot format this file: ${messageOf(error)}`,
      { location: { file: displayPath(path) } },
    );
  }
}

/** Whether the `.gitignore` or the `.prettierignore` in `cwd` lists a file. */
export async function isPrettierIgnored(
  path: string,
  cwd: string,
): Promise<boolean> {
  const ignorePath = [".gitignore", ".prettierignore"]
    .map((name) => join(cwd, name))
    .filter((file) => existsSync(file));
  if (ignorePath.length === 0) return false;
  const { getFileInfo } = await import("prettier");
  return (
    await getFileInfo(path, {
      ignorePath,
      resolveConfig: false,
      withNodeModules: true,
    })
  ).ignored;
}
