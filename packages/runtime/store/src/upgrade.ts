import type { Stores, Write } from "./layout";

/** Version 1 kept these to guess which form a save came from. They only repeat the values of other writes. */
type Version1 = Write & { same?: unknown; isForm?: unknown };

/** Brings a database of version 1 up to date. If a step fails, IndexedDB undoes them all. */
export async function upgrade({ rows, outbox, meta }: Stores): Promise<void> {
  await meta.delete("unsent");
  for (const old of await outbox.getAll()) {
    const { same: _, isForm: __, ...write } = old as Version1;
    // Version 1 read no row while a write was pending, so the stored row is the one that the write started from.
    if (write.method !== "insert")
      write.seen = write.base = (await rows.get([write.model, `${write.id}`]))
        ?.row;
    await outbox.put(write);
  }
}
