import type { IDBPDatabase } from "idb";
import type { Layout, Transaction, Write } from "./layout";

/** Version 1 kept these to guess which form a save came from. They only repeat the values of other writes. */
type Version1 = Write & { same?: unknown; isForm?: unknown };

/** Makes a new database, or brings one of version 1 up to date. If this fails, IndexedDB undoes all of it. */
export async function upgrade(
  database: IDBPDatabase<Layout>,
  version: number,
  transaction: Transaction,
): Promise<void> {
  if (version === 0) {
    database.createObjectStore("rows", { keyPath: ["model", "id"] });
    database.createObjectStore("outbox", {
      keyPath: "seq",
      autoIncrement: true,
    });
    database.createObjectStore("meta");
  }
  const outbox = transaction.objectStore("outbox");
  await transaction.objectStore("meta").delete("unsent");
  for (const old of await outbox.getAll()) {
    const { same: _, isForm: __, ...write } = old as Version1;
    // Version 1 read no row while a write was pending, so the stored row is the one that the write started from.
    const stored = await transaction
      .objectStore("rows")
      .get([write.model, `${write.id}`]);
    const base = write.method === "insert" ? undefined : stored?.row;
    await outbox.put({ ...write, seen: base, base });
  }
}
