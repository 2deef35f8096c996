// The values of rejected and discarded updates. A form goes on showing them, and its next save does not count them as changes.
import type { Stores, Write } from "./database";
import { mergedLists, without } from "./listEdits";
import type { Data } from "./model";
import { isSame } from "./values";
import { withRealIds } from "./view";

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

/** Takes out the values that one of `others` has too, so that none is sent twice. */
export function supersede({ data }: Write, ...others: Data[]): void {
  for (const field in data)
    if (others.some((other) => isSame(other[field], data[field])))
      delete data[field];
}

/** Once a row shows a value, a form that has it may just have loaded it. */
export async function forgetArrived(stores: Stores): Promise<void> {
  const unsent = await unsentIn(stores);
  if (unsent.length === 0) return;
  for (const write of unsent) {
    const { row = {} } =
      (await stores.rows.get([write.model, `${write.id}`])) ?? {};
    supersede(write, row);
    for (const [field, ids] of Object.entries(mergedLists(row, write)))
      if (
        row[field] &&
        without(ids, row[field]).length + without(row[field], ids).length === 0
      )
        delete write.data[field];
  }
  await setUnsent(stores, unsent);
}
