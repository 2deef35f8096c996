// An API replaces a list of links whole. Sent as it stands here, it would undo whatever was linked since it was read.
import type { ListEdit, Write } from "./database";
import type { Data } from "./model";
import { mapValues } from "./values";

export const idsIn = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : [];

export function without(ids: unknown, others: unknown): unknown[] {
  const names = new Set(idsIn(others).map(String));
  return idsIn(ids).filter((id) => !names.has(`${id}`));
}

/** From the list `seen` to the one `given`. It repeats what `earlier` writes did, as those may be rejected. */
export function editOf(
  field: string,
  given: unknown,
  seen: unknown,
  earlier: readonly Write[],
): ListEdit {
  let [kept, dropped] = [idsIn(seen), idsIn(seen)];
  for (const { data, edits } of earlier) {
    kept = without(kept, without(data[field], edits?.[field]?.kept));
    dropped = [...dropped, ...without(edits?.[field]?.dropped, dropped)];
  }
  return { kept, dropped: without(dropped, given) };
}

/** The lists of a row after a write's edits. */
export const mergedLists = (row: Data, { data, edits = {} }: Write): Data =>
  mapValues(edits, (edit, field) => {
    const [given, { kept, dropped }] = [data[field], edit as ListEdit];
    return [
      ...without(given, without(kept, row[field])),
      ...without(without(row[field], dropped), given),
    ];
  });
