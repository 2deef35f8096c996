// The text of a merge manifest. Users commit it, so every version must stay readable.

import { fail, isRecord } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { findConflictMarker, sidesOf } from "../gitConflict";
import { parseJson } from "../input/parseJson";
import type { StoredItems } from "./text/base";

/** What was generated for one file, without its text. */
export interface ManifestEntry {
  /** The same as in the file's header, for as long as the entry is current. Its length tells its version. */
  checksum: string;
  items: StoredItems;
}

export interface Manifest {
  version: number;
  /** A file has several entries after a git conflict, and after a run that was killed. */
  entries: [path: string, entry: ManifestEntry][];
  /** The text without its layout, unless it has a git conflict. */
  canonical?: string;
}

const VERSION = 2;

export function parseManifest(name: string, text: string): Manifest {
  const isConflicted = findConflictMarker(text) >= 0;
  const json = isConflicted ? undefined : parseJson({ name, text });
  const {
    version: stated,
    files,
    interrupted = {},
  } = isRecord(json) ? json : ({} as Record<string, unknown>);
  const version = Math.max(
    Number(stated) || 0,
    ...(text.match(/(?<=^[ \t]*"version": )\d+/gm) ?? []).map(Number),
  );
  if (version > VERSION)
    fail(
      "invalid-input",
      `The merge manifest has format version ${version}; this release reads version ${VERSION}.`,
      { location: { file: name }, fix: "Update Schemawright." },
    );
  if (isConflicted)
    return { version, entries: sidesOf(text).flatMap(entriesByLine) };
  if (version === 0 || !isEntries(files) || !isEntries(interrupted))
    fail("invalid-input", "The merge manifest is damaged.", {
      location: { file: name },
      fix: "Restore it from version control, or delete it.",
    });
  return {
    version,
    entries: [...Object.entries(files), ...Object.entries(interrupted)].map(
      ([path, entry]) => [
        path,
        typeof entry === "string" ? readEntry(entry) : entry,
      ],
    ),
    canonical: JSON.stringify(json),
  };
}

function isEntries(
  value: unknown,
): value is Record<string, ManifestEntry | string> {
  return (
    isRecord(value) &&
    Object.values(value).every(
      (entry) =>
        typeof entry === "string" ||
        (isRecord(entry) &&
          isRecord(entry.items) &&
          Object.values(entry.items).every((sum) => typeof sum === "string")),
    )
  );
}

const escaped = (text: string): string =>
  text.replace(/[%;=]/g, encodeURIComponent);
const unescaped = (text: string): string =>
  text.replace(/%(25|3B|3D)/g, decodeURIComponent);

/** One line, so that git never mixes two branches' entries into one that nobody generated. Version 1 has an object. */
function entryText({ checksum, items }: ManifestEntry): string {
  return [
    checksum,
    ...Object.entries(items).map((item) => item.map(escaped).join("=")),
  ].join(";");
}

function readEntry(text: string): ManifestEntry {
  const [checksum, ...items] = text.split(";");
  const pairs = items.map((item) => item.split("=").map(unescaped));
  return {
    checksum: checksum!,
    items: Object.fromEntries(pairs.map(([key, sum = ""]) => [key, sum])),
  };
}

const STRING = String.raw`("(?:[^"\\\n]|\\["\\/bfnrt]|\\u[0-9a-f]{4})*")`;
const LINE = new RegExp(String.raw`^\s*${STRING}: (?:\{|${STRING})`, "gm");

/** One side of a git merge need not be JSON, since its commas come from two branches. */
function entriesByLine(text: string): Manifest["entries"] {
  const entries: Manifest["entries"] = [];
  for (const [, quotedKey, quotedValue] of text.matchAll(LINE)) {
    const key = JSON.parse(quotedKey!) as string;
    const entry = entries.at(-1)?.[1];
    const value = quotedValue && (JSON.parse(quotedValue) as string);
    if (value === undefined) {
      if (key.includes(".")) entries.push([key, { checksum: "", items: {} }]);
    } else if (
      /^[0-9a-f]+(;|$)/.test(value) &&
      key.endsWith(".ts") &&
      key[0] !== "/"
    )
      entries.push([key, readEntry(value)]);
    else if (entry && key === "checksum") entry.checksum = value;
    else if (entry) entry.items[key] = value;
  }
  return entries;
}

/** `interrupted` holds the entries of files that a run is about to replace. */
export function manifestText(
  files: ReadonlyMap<string, ManifestEntry>,
  interrupted?: ReadonlyMap<string, ManifestEntry>,
): string {
  const sorted = (entries: ReadonlyMap<string, ManifestEntry>): object =>
    Object.fromEntries(
      [...entries]
        .sort(([a], [b]) => compareText(a, b))
        .map(([path, entry]) => [path, entryText(entry)]),
    );
  const json = {
    version: VERSION,
    files: sorted(files),
    interrupted: interrupted && sorted(interrupted),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
