// An API replaces a list of links whole. Sent as it stands here, it would undo whatever was linked since it was read.
import type { ListEdit, Write } from "./layout";
import type { Data } from "./model";
import { mapValues } from "./values";

export const idsIn = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : [];

export function without(ids: unknown, others: unknown): unknown[] {
  const names = new Set(idsIn(others).map(String));
  return idsIn(ids).filter((id) => !names.has(`${id}`));
}

/** The lists of a row after a write's edits. */
export const mergedLists = (
  row: Data,
  { data, edits = {} }: Pick<Write, "data" | "edits">,
): Data =>
  mapValues(edits, (edit, field) => {
    const given = data[field];
    const { kept, dropped } = edit as ListEdit;
    const now = row[field] ?? given;
    return [
      ...without(given, without(kept, now)),
      ...without(without(now, dropped), given),
    ];
  });

/** Names what a write sets: each field, or of a list that it merges, each id that it adds or drops, as in "tagIds 7". */
export const partsOf = ({ data, edits }: Write): string[] =>
  Object.keys(data).flatMap((field) => {
    const edit = edits?.[field];
    return edit
      ? [...without(data[field], edit.kept), ...edit.dropped].map(
          (id) => `${field} ${id}`,
        )
      : field;
  });
