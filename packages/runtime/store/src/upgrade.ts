import type { Stores } from "./layout";

/** Brings a database of version 1 up to date. If a step fails, IndexedDB undoes them all. */
export async function upgrade({ rows, outbox, meta }: Stores): Promise<void> {
  // Version 1 kept rejected and discarded values here, and in a write's `same`, which nothing reads any more.
  await meta.delete("unsent");
  for (const write of await outbox.getAll()) {
    // It read no row while a write was pending, so the stored row is the one that the write started from.
    if (write.method !== "insert")
      write.seen = write.base = (await rows.get([write.model, `${write.id}`]))
        ?.row;
    await outbox.put(write);
  }
}
