// The rejected and discarded updates of forms. A form goes on showing their values, and its next save does not count them as changes.
import type { Stores, Write } from "./layout";
import { mergedLists, without } from "./listEdits";
import type { Data, Served } from "./model";
import { isSame } from "./values";
import { isAbout, withRealIds } from "./view";

const KEY = "unsent";
const LIMIT = 1000;

export const unsentIn = async (stores: Stores): Promise<Write[]> =>
  withRealIds(stores, ((await stores.meta.get(KEY)) ?? []) as Write[]);

export async function setUnsent(
  { meta }: Stores,
  writes: readonly Write[],
): Promise<void> {
  const kept = writes
    .filter(({ data }) => Object.keys(data).length > 0)
    .slice(-LIMIT);
  await (kept.length > 0 ? meta.put(kept, KEY) : meta.delete(KEY));
}

/** Whether a row or a form has a write's change to a field. A list may have other ids too, in any order. */
export function shows(row: Data, write: Write, field: string): boolean {
  const [value, merged] = [row[field], mergedLists(row, write)[field]];
  return merged && value
    ? without(merged, value).length + without(value, merged).length === 0
    : isSame(value, write.data[field]);
}

export const showsAll = (row: Data, write: Write): boolean =>
  Object.keys(write.data).every((field) => shows(row, write, field));

/** Once the server has given a write's values, a form that has them may just have loaded them. */
export async function forgetArrived(
  stores: Stores,
  { name, key }: Served,
  given: readonly (Data | undefined)[],
): Promise<void> {
  const unsent = await unsentIn(stores);
  const hasArrived = (write: Write): boolean =>
    given.some(
      (row) => row && isAbout(write, name, row[key]) && showsAll(row, write),
    );
  if (unsent.length > 0)
    await setUnsent(
      stores,
      unsent.filter((write) => !hasArrived(write)),
    );
}
