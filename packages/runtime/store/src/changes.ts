// What an update has to send.
import type { Stores, Write } from "./database";
import { editOf, without } from "./listEdits";
import type { Data, Served } from "./model";
import { decode, encode } from "./values";
import { isAbout, pendingIn, rowIn } from "./view";

/** The row without the links that only seem to stand, because a row was removed and another has taken its id. */
async function withoutBrokenLinks(
  stores: Stores,
  { name, key, links = {} }: Served,
  row: Data,
  pending: readonly Write[],
): Promise<Data> {
  const { broken = [] } = (await stores.rows.get([name, `${row[key]}`])) ?? {};
  for (const [field, target] of Object.entries(links)) {
    const value = row[field];
    const renewed = pending
      .filter(({ model, method }) => model === target && method === "insert")
      .map(({ id }) => id);
    if (Array.isArray(value)) row[field] = without(value, renewed);
    else if (
      without([value], renewed).length === 0 ||
      (broken.includes(field) && (await rowIn(stores, target, value)))
    )
      delete row[field];
  }
  return row;
}

/** The fields of `given` that differ from the `current` row. */
export async function changesOf(
  stores: Stores,
  table: Served,
  given: Data,
  current: Data,
): Promise<Pick<Write, "data" | "edits">> {
  const { name, key, forms, nested, operations } = table;
  const pending = await pendingIn(stores);
  // There and back, so that another spelling of one time is no change.
  const respelt = encode(decode(current, forms), forms);
  const before = await withoutBrokenLinks(stores, table, respelt, pending);
  // A pending change may yet be rejected, and this write would then be applied only in part.
  const earlier = pending.filter(
    (each) => each.method === "update" && isAbout(each, name, current[key]),
  );
  const [data, edits]: [Data, Write["edits"] & {}] = [{}, {}];
  for (const [field, value] of Object.entries(given)) {
    const isList = Array.isArray(value) && nested?.includes(field);
    const edit = editOf(field, value, current[field], earlier);
    if (
      JSON.stringify(value) === JSON.stringify(before[field]) &&
      !earlier.some((each) => field in each.data) &&
      !(isList && edit.dropped.length > 0)
    )
      continue;
    data[field] = value;
    if (isList && operations.get)
      edits[field] = {
        ...edit,
        kept: without(edit.kept, without(edit.kept, before[field])),
      };
  }
  return { data, edits };
}
