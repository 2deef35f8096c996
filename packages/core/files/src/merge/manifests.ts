import {
  addToGroup,
  SchemawrightError,
  withLineFeeds,
} from "@schemawright/diagnostics";
import { languageOf } from "../checksum/checksum";
import { loadCompilerTools } from "../compiler/load";
import type { Change } from "../output/change";
import type { Origin } from "../output/claims";
import type { Header } from "../output/header";
import type { Output } from "../output/output";
import type { OutputFolder } from "../output/outputFolder";
import type { Target } from "../output/planFile";
import { RENAMING } from "../output/temporaryFiles";
import {
  manifestText,
  parseManifest,
  type Manifest,
  type ManifestEntry,
} from "./manifest";

export function manifestPathOf(job: string): string {
  return `.schemawright.${job}.json`;
}

/** A file's entries are found under any spelling of its name. */
const keyOf = (path: string): string =>
  path.replace(RENAMING, "").toLowerCase();

interface Indexed extends Partial<Manifest> {
  byFile: Map<string, ManifestEntry[]>;
}

/** The merge manifests that one plan reads and writes. */
export class Manifests {
  readonly #read = new Map<string, Indexed>();

  /** What was generated for the text that a header describes. */
  baseOf({ folder, path }: Origin, header: Header): ManifestEntry[] {
    const { byFile } = this.#of(folder, header.job);
    // A file that was moved by hand is known by its checksum alone.
    const entries = header.isInPlace
      ? (byFile.get(keyOf(path)) ?? [])
      : [...byFile.values()].flat();
    return entries.filter((entry) =>
      header.stamps.some(({ checksum }) => checksum === entry.checksum),
    );
  }

  /** Undefined if the job does not merge and its manifest cannot be read, which is then none of its business. */
  async changeOf(
    { folder, merge }: Output,
    targets: readonly Target[],
    stale: readonly Change[],
  ): Promise<Change | undefined> {
    let earlier: Indexed;
    try {
      earlier = this.#of(folder, folder.job);
    } catch (error) {
      if (merge || !(error instanceof SchemawrightError)) throw error;
      return undefined;
    }
    const inUse = (path: string): ManifestEntry | undefined => {
      const header = folder.read(path)?.header;
      return header?.job === folder.job
        ? this.baseOf({ folder, path }, header)[0]
        : undefined;
    };

    const [files, replaced] = [
      new Map<string, ManifestEntry>(),
      new Map<string, ManifestEntry>(),
    ];
    for (const {
      file,
      text,
      stamp: { checksum },
    } of targets) {
      if (languageOf(file.path) !== "typescript") continue;
      const known = earlier.byFile
        .get(keyOf(file.path))
        ?.find((entry) => entry.checksum === checksum);
      files.set(
        file.path,
        known ?? {
          checksum,
          items: (await loadCompilerTools()).storeText(text),
        },
      );
      const before = inUse(file.path);
      if (before && before.checksum !== checksum)
        replaced.set(file.path, before);
    }
    const wanted = new Set([...files.keys()].map(keyOf));
    const deleted = new Set(stale.map(({ path }) => path));
    for (const [path] of earlier.entries ?? []) {
      const entry =
        !wanted.has(keyOf(path)) && isInside(path) ? inUse(path) : undefined;
      if (entry)
        (deleted.has(folder.pathOf(path)) ? replaced : files).set(path, entry);
    }

    const path = folder.pathOf(manifestPathOf(folder.job));
    const text = manifestText(files);
    if (earlier.canonical === JSON.stringify(JSON.parse(text)))
      return { action: "unchanged", path };
    const previous = folder.read(manifestPathOf(folder.job))?.bytes;
    return {
      action: previous ? "update" : "create",
      path,
      text,
      previous,
      interim: manifestText(files, replaced),
      isUpgrade: earlier.version === 1 && earlier.canonical !== undefined,
    };
  }

  #of(folder: OutputFolder, job: string): Indexed {
    const path = manifestPathOf(job);
    const known = this.#read.get(folder.pathOf(path));
    if (known) return known;
    const file = folder.read(path);
    const manifest =
      file && parseManifest(folder.nameOf(path), withLineFeeds(file.text));
    const byFile = new Map<string, ManifestEntry[]>();
    for (const [name, entry] of manifest?.entries ?? [])
      addToGroup(byFile, keyOf(name), entry);
    this.#read.set(folder.pathOf(path), { ...manifest, byFile });
    return { ...manifest, byFile };
  }
}

const isInside = (path: string): boolean => !path.split(/[\\/]/).includes("..");
