import { routeOf } from "../declare/declarations";
import {
  isRecord,
  keyIn,
  objectOfKey,
  textOf,
  type Key,
} from "../engine/model/entities";
import type { Table } from "../engine/model/tables";
import { readKey } from "../engine/model/keys";
import { jsonValue } from "../engine/model/values";
import type { EntityId } from "./context";

export function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** In a path, the parts of a key are escaped, and joined by commas. */
export function keyInSegment(table: Table, segment: string): Key | undefined {
  const parts = (table.key.length > 1 ? segment.split(",") : [segment]).map(
    decoded,
  );
  const isPlain = table.key.every(
    ({ kind }, index) =>
      kind !== "integer" || /^-?\d+$/.test(parts[index] ?? ""),
  );
  return isPlain ? readKey(table, parts) : undefined;
}

export const iriPrefix = ({ metadata }: Table): string =>
  `/api${routeOf(metadata.target)?.path ?? `/${encodeURIComponent(metadata.tableName)}`}/`;

export function iriOf(table: Table, key: Key): string {
  const segment = key.map((part) => encodeURIComponent(textOf(part))).join(",");
  // Written plainly, this one would lead to the mapping route.
  return (
    iriPrefix(table) +
    (/^mapping$/i.test(segment)
      ? `%${segment.charCodeAt(0).toString(16)}${segment.slice(1)}`
      : segment)
  );
}

/** Reads an id or an IRI. */
export function keyInReference(table: Table, value: unknown): Key | undefined {
  const prefix = iriPrefix(table);
  if (typeof value !== "string") return readKey(table, [value]);
  if (value.startsWith(prefix))
    return keyInSegment(table, value.slice(prefix.length));
  return table.key.length > 1
    ? keyInSegment(table, value)
    : readKey(table, [value]);
}

export const idOf = (table: Table, key: Key): EntityId =>
  key.length === 1
    ? (jsonValue(key[0]) as EntityId)
    : objectOfKey(table, key.map(jsonValue));

/** A middleware may have replaced the id, so it is read again. */
export const keyOfId = (table: Table, id: unknown): Key | undefined =>
  isRecord(id) ? readKey(table, keyIn(table, id) ?? []) : readKey(table, [id]);
