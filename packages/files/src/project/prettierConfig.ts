import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import type { Options } from "prettier";
import { displayPath } from "../displayPath";
import { listFolder } from "../listFolder";

const CONFIG_FILE =
  /^(\.prettierrc(\..+)?|prettier\.config\..+|\.editorconfig|package\.yaml)$/;

/** Finds the Prettier options of the files of one run. */
export class PrettierConfig {
  readonly #hasConfig = new Map<string, boolean>();
  #prettier: Promise<typeof import("prettier")> | undefined;

  /** The project's options for a file, which need not exist yet. */
  async optionsFor(path: string): Promise<Options> {
    // Loading Prettier is a good part of a small run, and a project without a config can do without.
    if (!this.#mayApply(dirname(path))) return {};
    this.#prettier ??= import("prettier").then(
      async (prettier) => (await prettier.clearConfigCache(), prettier),
    );
    try {
      return (
        (await (
          await this.#prettier
        ).resolveConfig(path, { editorconfig: true })) ?? {}
      );
    } catch (error) {
      fail(
        "invalid-option",
        `The Prettier config for ${displayPath(path)} cannot be read: ${messageOf(error)}`,
      );
    }
  }

  #mayApply(folder: string): boolean {
    if (!this.#hasConfig.has(folder)) {
      const manifest = join(folder, "package.json");
      const isHere =
        listFolder(folder).some(({ name }) => CONFIG_FILE.test(name)) ||
        (existsSync(manifest) &&
          readFileSync(manifest, "utf8").includes('"prettier"'));
      this.#hasConfig.set(
        folder,
        isHere ||
          (dirname(folder) !== folder && this.#mayApply(dirname(folder))),
      );
    }
    return this.#hasConfig.get(folder)!;
  }
}

/** Formats with Prettier itself, for text or plugins that our printers do not model. */
export async function runPrettier(
  text: string,
  path: string,
  options: Options,
): Promise<string> {
  const { format } = await import("prettier");
  try {
    // Pragmas choose among the files that people write, and generated text has none.
    return await format(text, {
      ...options,
      filepath: path,
      insertPragma: false,
      requirePragma: false,
    });
  } catch (error) {
    fail(
      "syntax-error",
      `Prettier cannot format this file: ${messageOf(error)}`,
      { location: { file: displayPath(path) } },
    );
  }
}

/** Whether the `.prettierignore` in `cwd` lists a file. */
export async function isPrettierIgnored(
  path: string,
  cwd: string,
): Promise<boolean> {
  const ignorePath = join(cwd, ".prettierignore");
  if (!existsSync(ignorePath)) return false;
  const { getFileInfo } = await import("prettier");
  return (
    await getFileInfo(path, {
      ignorePath,
      resolveConfig: false,
      withNodeModules: true,
    })
  ).ignored;
}
