import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fail } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { displayPath } from "../displayPath";
import { statOrNothing } from "../stat";
import { listFiles } from "../listFolder";
import { readHeader, type Header } from "./header";

export interface ExistingFile {
  text: string;
  bytes: Buffer;
  header: Header | undefined;
  /** The generated text that this file has been found to hold. */
  holds?: string;
}

/** The files of an earlier run, each with what `stat` said of it then. */
export type FolderCache = Map<string, { stamp: string; file: ExistingFile }>;

/** What is on disk in one job's output folder. Paths are relative to it, and each file is read once. */
export class OutputFolder {
  readonly #files = new Map<string, ExistingFile | undefined>();
  readonly #exists: boolean;
  #paths: string[] | undefined;

  constructor(
    readonly root: string,
    readonly job: string,
    readonly cache?: FolderCache,
  ) {
    const stats = statOrNothing(root);
    if (stats && !stats.isDirectory())
      fail("write-failed", "The output folder is a file.", {
        location: { file: displayPath(root) },
      });
    this.#exists = stats !== undefined;
  }

  pathOf(path: string): string {
    return sep === "/" && this.root !== sep
      ? `${this.root}/${path}`
      : join(this.root, path);
  }

  read(path: string): ExistingFile | undefined {
    if (!this.#exists) return undefined;
    if (!this.#files.has(path))
      this.#files.set(
        path,
        this.cache ? this.#reuse(path, this.cache) : this.#load(path),
      );
    return this.#files.get(path);
  }

  #reuse(path: string, cache: FolderCache): ExistingFile | undefined {
    const stats = statOrNothing(this.pathOf(path));
    const stamp = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
    if (cache.get(path)?.stamp === stamp) return cache.get(path)!.file;
    const file = this.#load(path);
    if (file) cache.set(path, { stamp, file });
    return file;
  }

  #load(path: string): ExistingFile | undefined {
    try {
      const bytes = readFileSync(this.pathOf(path));
      const text = bytes.toString("utf8");
      return { text, bytes, header: readHeader(text, path) };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return undefined;
      fail(
        "write-failed",
        `Something that is not a readable file is in the way (${code}).`,
        { location: { file: displayPath(this.pathOf(path)) } },
      );
    }
  }

  allPaths(): string[] {
    return (this.#paths ??= listFiles(this.root).sort(compareText));
  }

  /** The files that this job wrote in an earlier run. */
  generatedPaths(except?: ReadonlySet<string>): string[] {
    return this.allPaths().filter((path) => {
      const header =
        !except?.has(path) && /\.(ts|graphql)$/.test(path)
          ? this.read(path)?.header
          : undefined;
      return header?.job === this.job && header.isInPlace;
    });
  }
}
