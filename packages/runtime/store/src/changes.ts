// What a call has changed, and so what its write holds.
import { invalid } from "./errors";
import type { Stores, Write } from "./layout";
import { idsIn, without } from "./listEdits";
import type { Data, Served } from "./model";
import { isSame, omitting, respelt } from "./values";
import { pendingIn, rowIn, writesTo } from "./view";

type Changes = Pick<Write, "data" | "seen" | "base" | "edits" | "get">;

/** The base of a write that may have started from the values of `failed`, which the server never had. */
export function baseWithout(base: Data, failed: Write): Data {
  const corrected = { ...base };
  for (const [field, value] of Object.entries(failed.data))
    if (isSame(base[field], value)) corrected[field] = failed.base?.[field];
  return corrected;
}

/** What the server has of a row that the user sees as `seen`. Of a link to a removed row, that is not known. */
export const baseOf = async (
  { rows }: Stores,
  { name, key }: Served,
  seen: Data,
): Promise<Data> =>
  omitting(seen, (await rows.get([name, `${seen[key]}`]))?.broken ?? []);

/** The row without the links that only seem to stand, because a row was removed and another has taken its id. */
async function withoutBrokenLinks(
  stores: Stores,
  table: Served,
  row: Data,
): Promise<Data> {
  const standing = await baseOf(stores, table, row);
  const pending = await pendingIn(stores);
  for (const [field, target] of Object.entries(table.links ?? {})) {
    const value = row[field];
    const renewed = pending
      .filter(({ model, method }) => model === target && method === "insert")
      .map(({ id }) => id);
    if (Array.isArray(value)) row[field] = without(value, renewed);
    else if (
      without([value], renewed).length === 0 ||
      (value !== standing[field] && (await rowIn(stores, target, value)))
    )
      delete row[field];
  }
  return row;
}

/** The fields of `given` that differ from those in `from`, or else in the `current` row. With `force`, it is all of them. */
export async function changesOf(
  stores: Stores,
  table: Served,
  given: Data,
  current: Data,
  { from, force }: { from?: Data; force?: boolean },
): Promise<Changes> {
  const { name, key, forms, nested = [], operations } = table;
  const seen = { ...current, ...from, [key]: current[key] };
  const earlier = await writesTo(stores, name, current[key]);
  // A form goes on showing the values of a save that was rejected.
  const base = earlier
    .filter(({ error }) => from && error)
    .reduceRight(baseWithout, await baseOf(stores, table, seen));
  if (force) return { data: given, seen, base };
  // A form cannot have dropped the links that it never showed.
  for (const field of nested)
    if (from && !(field in from) && Array.isArray(seen[field]))
      seen[field] = without(seen[field], without(seen[field], given[field]));
  const before = await withoutBrokenLinks(stores, table, respelt(seen, forms));
  const isNew = earlier.some(
    ({ method, error }) => method !== "update" && (from || !error),
  );
  const write: Changes = { data: {}, seen, base };
  for (const [field, value] of Object.entries(given)) {
    const isList = Array.isArray(value) && nested.includes(field);
    if (isList && !(field in seen) && !isNew)
      invalid(
        `This ${name} has no ${field} here yet. Get it first, or use force.`,
      );
    const dropped = isList ? without(seen[field], value) : [];
    if (isSame(value, before[field]) && dropped.length === 0) continue;
    write.data[field] = value;
    if (!isList || !operations.get) continue;
    (write.edits ??= {})[field] = { kept: idsIn(before[field]), dropped };
    write.get = operations.get;
  }
  return write;
}
