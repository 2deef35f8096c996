import { readFileSync, statSync } from "node:fs";
import { limits } from "@schemawright/diagnostics";
import { sdlInTemplates } from "@schemawright/engine";
import {
  displayPath,
  findFiles,
  isPrettierIgnored,
  SDL_EXTENSIONS,
} from "@schemawright/files";

export const TEST_FILES = "**/*.{test,spec,d}.*";

/** What is in these is built or made for a test, and so is no source. */
export const SKIPPED: readonly string[] = [
  "**/dist/**",
  "**/build/**",
  TEST_FILES,
  "**/{test,tests,__tests__}/**",
];

const DEFINES_TYPE =
  /^\W*((extend\s+)?(type|interface|input|enum|union|scalar|schema)\b(?!\s*[:(}])|directive\s*@)/m;

/** The files of one sort, by their paths from the project's folder. */
export interface Found {
  paths: string[];
  /** Files of the same look that a glob must not bring. */
  strangers: string[];
}

export interface Sources {
  sdlFiles: Found;
  templateFiles: Found;
  /** Saved answers to an introspection query. */
  introspections: string[];
  entityModules: Found;
  /** Modules that make an EntitySchema and export nothing, as the start of an application does. */
  programs: string[];
  /** The SDL of each file and of its templates, by absolute path. */
  sdl: Map<string, string>;
}

/** Looks through a project for what jobs can read. It runs none of it. */
export async function findSources(cwd: string): Promise<Sources> {
  const named = (path: string): string => displayPath(path, cwd);
  const sdl = new Map<string, string>();

  /** `judge` says whether a file is a source or a stranger. A glob may bring any other file, to no effect. */
  async function find(
    extensions: string,
    judge: (
      path: string,
      isSkipped: boolean,
    ) => Promise<keyof Found | undefined>,
  ): Promise<Found> {
    const matching = (ignore: readonly string[]): Promise<string[]> =>
      findFiles(`**/*.${extensions}`, cwd, ["**/node_modules/**", ...ignore]);
    const kept = new Set(await matching(SKIPPED));
    const found: Found = { paths: [], strangers: [] };
    for (const path of await matching([])) {
      const list = await judge(path, !kept.has(path));
      if (list) found[list].push(named(path));
    }
    return found;
  }

  const sdlFiles = await find(
    `{${SDL_EXTENSIONS.join()}}`,
    async (path, isSkipped) => {
      if (isSkipped) return "strangers";
      const text = textOf(path);
      if (DEFINES_TYPE.test(text)) return (sdl.set(path, text), "paths");
      // A file with nothing but comments may yet become part of the schema.
      return text.replace(/#.*/g, "").trim() === "" ? undefined : "strangers";
    },
  );

  const templateFiles = await find(
    "{ts,tsx,mts,cts,js,jsx,mjs,cjs}",
    async (path, isSkipped) => {
      if (isSkipped) return "strangers";
      const text = await sdlInTemplates(path);
      if (text === undefined) return undefined;
      // Compiled code has the templates of its source again.
      if (await isPrettierIgnored(path, cwd)) return "strangers";
      return (sdl.set(path, text), "paths");
    },
  );

  const programs: string[] = [];
  // A job runs each module that its glob brings, so any other module is a stranger.
  const entityModules = await find(
    "{ts,mts,js,mjs,cjs}",
    async (path, isSkipped) => {
      const text = isSkipped ? "" : textOf(path);
      if (!/\bnew (\w+\.)?EntitySchema\b/.test(text)) return "strangers";
      if (/\bexports?\b/.test(text)) return "paths";
      return (programs.push(named(path)), "strangers");
    },
  );

  const introspections = await find("json", async (path, isSkipped) =>
    !isSkipped && /^\W*("data"\W*)?"__schema"\s*:/.test(textOf(path))
      ? "paths"
      : undefined,
  );

  return {
    sdlFiles,
    templateFiles,
    introspections: introspections.paths,
    entityModules,
    programs,
    sdl,
  };
}

/** Enough of any encoding to find ASCII words in it. A file that no job could read, such as a dump, has none. */
function textOf(path: string): string {
  if (statSync(path).size > limits.inputSize) return "";
  return readFileSync(path, "latin1").replaceAll("\0", "");
}
