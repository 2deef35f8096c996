// The rejected and discarded updates of forms. A form goes on showing their values, and its next save does not count them as changes.
import type { Stores, Write } from "./database";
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

/** Whether a form that starts `from` these values is the one that made the write. */
export const isFormOf = ({ data }: Write, from: Data): boolean =>
  Object.keys(data).every((field) => isSame(data[field], from[field]));

/** Once the server has given a value, a form that has it may just have loaded it. */
export async function forgetArrived(
  stores: Stores,
  { name, key }: Served,
  given: readonly (Data | undefined)[],
): Promise<void> {
  const unsent = await unsentIn(stores);
  if (unsent.length === 0) return;
  for (const write of unsent) {
    const row = given.find((each) => each && isAbout(write, name, each[key]));
    if (!row) continue;
    const { data } = write;
    const lists = mergedLists(row, write);
    const hasArrived = (field: string): boolean =>
      field in lists
        ? without(lists[field], row[field]).length +
            without(row[field], lists[field]).length ===
          0
        : isSame(data[field], row[field]);
    if (Object.keys(data).every(hasArrived)) write.data = {};
  }
  await setUnsent(stores, unsent);
}
