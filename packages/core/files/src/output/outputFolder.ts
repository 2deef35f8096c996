import { readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { fail, withLineFeeds } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { displayPath } from "../displayPath";
import { guessText, type DecodedText } from "../input/encoding";
import { listFiles } from "../listFolder";
import { OutputTsconfig } from "../project/outputTsconfig";
import { errorCodeOf, stampOf, statOrNothing } from "../stat";
import { exportedClasses } from "./exportedClasses";
import {
  readHeader,
  stampOf as stampText,
  takesHeader,
  type Header,
} from "./header";
import { RENAMING } from "./temporaryFiles";

export interface ExistingFile extends DecodedText {
  /** As the disk spells it, which may not be how it was asked for. */
  path: string;
  bytes: Buffer;
  header: Header | undefined;
}

/** The files of an earlier run, each with what `stat` said of it then. */
export type FolderCache = Map<string, { stamp: string; file: ExistingFile }>;

interface Listing {
  paths: string[];
  exact: Set<string>;
  byLowerCase: Map<string, string>;
}

/** What is on disk in one job's output folder. Paths are relative to it, and each file is read once. */
export class OutputFolder {
  readonly tsconfig: OutputTsconfig;
  readonly #files = new Map<string, ExistingFile | undefined>();
  #exists = false;
  #listing: Listing | undefined;

  constructor(
    readonly root: string,
    readonly job: string,
    readonly cache?: FolderCache,
  ) {
    this.tsconfig = new OutputTsconfig(root);
    this.forget();
  }

  /** Makes the next questions go to the disk again. */
  forget(): void {
    const stats = statOrNothing(this.root);
    if (stats && !stats.isDirectory())
      fail("write-failed", "The output folder is a file.", {
        location: { file: displayPath(this.root) },
      });
    this.#exists = stats !== undefined;
    this.#files.clear();
    this.#listing = undefined;
  }

  pathOf(path: string): string {
    return sep === "/" && this.root !== sep
      ? `${this.root}/${path}`
      : join(this.root, path);
  }

  /** For messages. */
  nameOf(path: string): string {
    return displayPath(this.pathOf(path));
  }

  read(path: string): ExistingFile | undefined {
    if (!this.#exists) return undefined;
    if (!this.#files.has(path)) this.#files.set(path, this.#find(path));
    return this.#files.get(path);
  }

  #find(path: string): ExistingFile | undefined {
    const { exact, byLowerCase } = this.#list();
    if (exact.has(path)) return this.#reuse(path);
    const file = this.#load(path);
    // Only a disk that ignores letter case opens a file by another spelling.
    if (file)
      return { ...file, path: byLowerCase.get(path.toLowerCase()) ?? path };
    return exact.has(path + RENAMING) ? this.#load(path + RENAMING) : undefined;
  }

  #reuse(path: string): ExistingFile | undefined {
    if (!this.cache) return this.#load(path);
    const stamp = stampOf(this.pathOf(path));
    const known = this.cache.get(path);
    if (known?.stamp === stamp) return known.file;
    const file = this.#load(path);
    if (file) this.cache.set(path, { stamp, file });
    return file;
  }

  #load(path: string): ExistingFile | undefined {
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.pathOf(path));
    } catch (error) {
      const code = errorCodeOf(error);
      if (code === "ENOENT") return undefined;
      fail(
        "write-failed",
        `Something that is not a readable file is in the way (${code}).`,
        { location: { file: this.nameOf(path) } },
      );
    }
    const decoded = guessText(bytes);
    const header = readHeader(withLineFeeds(decoded.text), finalName(path));
    return { ...decoded, path, bytes, header };
  }

  #list(): Listing {
    if (this.#listing) return this.#listing;
    const paths = listFiles(this.root).sort(compareText);
    const byLowerCase = new Map(
      paths.map((path) => [path.toLowerCase(), path]),
    );
    return (this.#listing = { paths, exact: new Set(paths), byLowerCase });
  }

  allPaths(): string[] {
    return this.#list().paths;
  }

  /** The files that this job wrote in an earlier run. */
  generatedPaths(isSkipped?: (path: string) => boolean): string[] {
    return this.allPaths().filter((path) => {
      const header =
        takesHeader(finalName(path)) && !isSkipped?.(path)
          ? this.read(path)?.header
          : undefined;
      return header?.job === this.job && header.isInPlace;
    });
  }

  /** Whether the first release wrote some of this job's files. */
  hasFirstVersion(): boolean {
    return this.generatedPaths().some((path) => {
      const { version, isEdited } = this.read(path)!.header!;
      // An edited file that is no longer generated keeps its old header for ever.
      return version === 1 && !isEdited;
    });
  }

  /** The classes of those `files` that are there already, and were generated with another text. */
  changedClasses(files: readonly { path: string; text: string }[]): string[] {
    return files.flatMap(({ path, text }) => {
      const [stamp] = this.read(path)?.header?.stamps ?? [];
      return stamp && stamp.textSum !== stampText(text, path).textSum
        ? exportedClasses(text)
        : [];
    });
  }

  /** Where a file that `read` gave for `path` has to be renamed from. A folder keeps its spelling. */
  formerPathOf(path: string, file: ExistingFile): string | undefined {
    return posix.basename(file.path) === posix.basename(path)
      ? undefined
      : this.pathOf(file.path);
  }
}

function finalName(path: string): string {
  return path.endsWith(RENAMING) ? path.slice(0, -RENAMING.length) : path;
}
