import { fail, isRecord } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { displayPath } from "../displayPath";
import { parseJson } from "../input/parseJson";
import type { Change } from "../output/change";
import type { OutputFolder } from "../output/outputFolder";
import { isSameText } from "../output/planOutput";

/** What was generated for one file, without its text. Users commit this, so the format is versioned. */
export interface ManifestEntry {
  /** The same as in the file's header, for as long as the entry is current. */
  checksum: string;
  items: Record<string, string>;
}

export type Manifest = Map<string, ManifestEntry>;

const VERSION = 1;

function pathOf({ job }: OutputFolder): string {
  return `.schemawright.${job}.json`;
}

export function readManifest(folder: OutputFolder): Manifest {
  const existing = folder.read(pathOf(folder));
  if (!existing) return new Map();
  const name = displayPath(folder.pathOf(pathOf(folder)));
  const json = parseJson({ name, text: existing.text.replace(/^\uFEFF/, "") });
  const { version, files } = isRecord(json)
    ? json
    : ({} as Record<string, unknown>);
  if (typeof version === "number" && version > VERSION) {
    fail(
      "invalid-input",
      `The merge manifest has format version ${version}; this release reads version ${VERSION}.`,
      { location: { file: name }, fix: "Update Schemawright." },
    );
  }
  if (
    version !== VERSION ||
    !isRecord(files) ||
    !Object.values(files).every(
      (entry) => isRecord(entry) && isRecord(entry.items),
    )
  ) {
    fail("invalid-input", "The merge manifest is damaged.", {
      location: { file: name },
      fix: "Restore it from version control, or delete it.",
    });
  }
  return new Map(Object.entries(files as Record<string, ManifestEntry>));
}

export function manifestChange(
  folder: OutputFolder,
  manifest: Manifest,
): Change {
  const existing = folder.read(pathOf(folder));
  const files = Object.fromEntries(
    [...manifest].sort(([a], [b]) => compareText(a, b)),
  );
  const text = `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`;
  const action = !existing
    ? "create"
    : isSameText(existing.text, text)
      ? "unchanged"
      : "update";
  return {
    action,
    path: folder.pathOf(pathOf(folder)),
    text,
    previous: existing?.bytes,
  };
}
