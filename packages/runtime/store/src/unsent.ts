// The values of rejected and discarded updates. A form goes on showing them, and its next save does not count them as changes.
import type { Stores, Write } from "./database";
import type { Data } from "./model";
import { isSame } from "./values";
import { withRealIds } from "./view";

const KEY = "unsent";

export const unsentIn = async (stores: Stores): Promise<Write[]> =>
  withRealIds(stores, ((await stores.meta.get(KEY)) ?? []) as Write[]);

export async function setUnsent(
  { meta }: Stores,
  writes: readonly Write[],
): Promise<void> {
  const kept = writes.filter(({ data }) => Object.keys(data).length > 0);
  await (kept.length > 0 ? meta.put(kept, KEY) : meta.delete(KEY));
}

/** Takes out the fields that a later write has `sent`, or that were `given` again, so that none is taken over twice. */
export function supersede({ data }: Write, sent: Data, given: Data = {}): void {
  for (const field in data)
    if (field in sent || isSame(given[field], data[field])) delete data[field];
}
