import { alike, columnTypes, type ColumnType } from "../../columnType";

const COLUMN_TYPES = columnTypes({
  boolean: { kind: "boolean", aliases: ["Boolean"] },
  integer: { kind: "integer", bits: 64, aliases: ["Number"] },
  ...alike("numeric decimal", { kind: "decimal", size: "precision" }),
  ...alike("real double float", { kind: "float", bits: 64, size: "precision" }),
  "double precision": { kind: "float", bits: 64, size: "precision" },

  varchar: { kind: "text", size: "length", aliases: ["String"] },
  "simple-enum": { kind: "enum", size: "length", storedAs: "varchar" },
  "simple-array": { kind: "list", size: "length", storedAs: "text" },
  uuid: { kind: "uuid", size: "length" },

  date: { kind: "date", size: "precision" },
  time: { kind: "time", size: "precision" },
  datetime: { kind: "timestamp", size: "precision", aliases: ["Date"] },

  "simple-json": { kind: "json", size: "length", storedAs: "text" },
  blob: { kind: "bytes", size: "length", aliases: ["Buffer", "Uint8Array"] },
});

/** SQLite takes any name for a type, so the rest are known by a part of theirs. The first that matches counts. */
const PATTERNS: readonly [RegExp, Omit<ColumnType, "name">][] = [
  [/^bool/, { kind: "boolean" }],
  [/\b(tiny|small|medium|big)?int(eger|\d)?\b/, { kind: "integer", bits: 64 }],
  [/^(datetime|timestamp)/, { kind: "timestamp" }],
  [/^json/, { kind: "json" }],
  [/char|clob|text/, { kind: "text", size: "length" }],
  [/string/, { kind: "text" }],
  [/blob|binary|bytea/, { kind: "bytes" }],
  [/real|floa|doub/, { kind: "float", bits: 64 }],
  [/^(dec|numeric)/, { kind: "decimal" }],
];

export function columnType(name: string): ColumnType | undefined {
  if (COLUMN_TYPES.has(name)) return COLUMN_TYPES.get(name);
  const found = PATTERNS.find(([pattern]) => pattern.test(name));
  return found && { ...found[1], name };
}
