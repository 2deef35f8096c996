import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fail, messageOf } from "@schemawright/diagnostics";
import type { ImportExtension } from "@schemawright/emit";
import type { TsConfigJsonResolved, TsConfigResult } from "get-tsconfig";
import { displayPath } from "../displayPath";
import { nearestFile } from "../foldersUpFrom";
import { guessText } from "../input/encoding";
import { noteFile } from "../readLog";
import { statOrNothing } from "../stat";

export interface Tsconfig {
  path: string;
  options: NonNullable<TsConfigJsonResolved["compilerOptions"]>;
}

/** A tsconfig that extends a file which is not there, as in a fresh SvelteKit or Nuxt clone. */
export interface UnbuiltTsconfig {
  path: string;
  options?: undefined;
  lacks: string;
}

type Found = (TsConfigResult & { lacks?: undefined }) | UnbuiltTsconfig;
type Library = typeof import("get-tsconfig");

/**
 * The tsconfig that compiles a file, which need not exist yet: the nearest one or, if that has
 * references, the project among them that holds the file.
 */
export async function tsconfigFor(
  file: string,
): Promise<Tsconfig | UnbuiltTsconfig | undefined> {
  const path = nearestFile("tsconfig.json", dirname(file));
  if (path === undefined) return undefined;
  const library = await import("get-tsconfig");
  const nearest = parse(path, library);
  if (!("config" in nearest)) return nearest;

  const referenced = referencesOf(nearest, library, new Set([path]));
  const holds = (project: Found): boolean =>
    "config" in project &&
    library.createFilesMatcher(project)(file) !== undefined;
  const found =
    [...referenced, nearest].find(holds) ??
    referenced.find(({ lacks }) => lacks !== undefined) ??
    (nearest.config.files?.length === 0
      ? closestTo(file, referenced)
      : undefined) ??
    nearest;
  return "config" in found
    ? { path: found.path, options: found.config.compilerOptions ?? {} }
    : found;
}

/** A file that no project lists is compiled by the one that imports it, which is likely to list its neighbours. */
function closestTo(
  file: string,
  projects: readonly Found[],
): Found | undefined {
  const closeness = (project: Found): number => {
    if (!("config" in project)) return 0;
    const { files = [], include = [] } = project.config;
    const folders = [...files, ...include].map((entry) =>
      join(
        dirname(resolve(dirname(project.path), entry.replace(/\*.*/, "x"))),
        sep,
      ),
    );
    return Math.max(
      0,
      ...folders.map((folder) => (file.startsWith(folder) ? folder.length : 0)),
    );
  };
  return projects
    .toSorted((a, b) => closeness(b) - closeness(a))
    .find((project) => projects.length === 1 || closeness(project) > 0);
}

function referencesOf(
  { path, config }: TsConfigResult,
  library: Library,
  seen: Set<string>,
): Found[] {
  return (config.references ?? []).flatMap((reference): Found[] => {
    const target = resolve(dirname(path), reference.path);
    const file = /\.json$/i.test(target)
      ? target
      : join(target, "tsconfig.json");
    if (seen.has(file)) return [];
    seen.add(file);
    noteFile(file);
    if (!existsSync(file)) return [{ path, lacks: reference.path }];
    const project = parse(file, library);
    return "config" in project
      ? [...referencesOf(project, library, seen), project]
      : [project];
  });
}

function parse(path: string, { parseTsconfig }: Library): Found {
  try {
    return { path, config: parseTsconfig(path, new ReadThrough()) };
  } catch (error) {
    const lacks = /^File '(.*)' not found/.exec(messageOf(error))?.[1];
    if (lacks !== undefined) return { path, lacks };
    fail("invalid-option", `The tsconfig cannot be read: ${messageOf(error)}`, {
      location: { file: displayPath(path) },
      fix: "Mend it, or set the import extension yourself.",
    });
  }
}

/** get-tsconfig asks its cache before the disk, which shows us the files that it uses and lets us decode them as tsc does. */
class ReadThrough extends Map<string, string> {
  override get(key: string): string | undefined {
    const [, call, path] = /^(\w+):(.*?)(?::utf8)?$/.exec(key) ?? [];
    if (path !== undefined) noteFile(resolve(path));
    return call === "readFileSync" && statOrNothing(path!)?.isFile()
      ? guessText(readFileSync(path!)).text
      : super.get(key);
  }
}

/** The ending that relative imports need under a tsconfig. */
export function importExtensionOf(
  tsconfig: Tsconfig | undefined,
): ImportExtension {
  const options = tsconfig?.options ?? {};
  if (
    !/^node(1[6-9]|[2-9]\d|next)$/i.test(
      options.moduleResolution ?? options.module ?? "",
    )
  )
    return "none";
  return options.rewriteRelativeImportExtensions ||
    options.allowImportingTsExtensions
    ? "ts"
    : "js";
}
