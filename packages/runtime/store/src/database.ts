// The connection to IndexedDB, and its errors in the store's terms.
import { openDB } from "idb";
import { StoreError } from "./errors";
import {
  NAMES,
  VERSION,
  type Layout,
  type Stores,
  type Transaction,
} from "./layout";
import { upgrade } from "./upgrade";

const OPEN_MS = 10_000;

export interface Database {
  read<Result>(work: (stores: Stores) => Promise<Result>): Promise<Result>;
  /** All or nothing, and on the disk before it resolves. */
  write<Result>(work: (stores: Stores) => Promise<Result>): Promise<Result>;
  close(): void;
}

function explain(cause: unknown): never {
  if (cause instanceof StoreError) throw cause;
  const { name, message } = cause as Error;
  if (name === "QuotaExceededError")
    throw new StoreError(
      "storage-full",
      "IndexedDB is full, so nothing was changed.",
      { cause },
    );
  throw name === "VersionError"
    ? new StoreError(
        "storage-blocked",
        "A newer version of the application has changed the database. Reload the page.",
        { cause },
      )
    : new StoreError(
        name === "SecurityError" ? "storage-blocked" : "storage",
        `IndexedDB cannot be used: ${message}`,
        { cause },
      );
}

export async function openDatabase(name: string): Promise<Database> {
  let closedBecause: StoreError | undefined;
  let timer: ReturnType<typeof setTimeout>;
  const blocked = (message: string) =>
    new StoreError("storage-blocked", message);
  const opening = (async () =>
    openDB<Layout>(name, VERSION, {
      // A failed step has aborted the transaction, which fails the opening.
      upgrade: (made, version, _, transaction) =>
        void upgrade(made, version, transaction as never).catch(() => {}),
      blocking() {
        closedBecause = blocked(
          "Another tab is changing or deleting the database. Reload the page.",
        );
        void opening.then((opened) => opened.close());
      },
    }))();
  const database = await Promise.race([
    opening,
    new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(blocked("IndexedDB does not open. Close the other tabs.")),
        OPEN_MS,
      );
    }),
  ])
    .catch(explain)
    .finally(() => clearTimeout(timer));

  const inTransaction =
    (mode: "readonly" | "readwrite") =>
    async <Result>(
      work: (stores: Stores) => Promise<Result>,
    ): Promise<Result> => {
      if (closedBecause) throw closedBecause;
      let transaction: Transaction | undefined;
      try {
        transaction = database.transaction(NAMES, mode, {
          durability: "strict",
        }) as Transaction;
        const stores = Object.fromEntries(
          NAMES.map((each) => [each, transaction!.objectStore(each)]),
        );
        return (
          await Promise.all([work(stores as Stores), transaction.done])
        )[0];
      } catch (error) {
        const cause = transaction?.error ?? error;
        try {
          transaction?.abort();
        } catch {
          // It has ended already.
        }
        explain(cause);
      }
    };
  return {
    read: inTransaction("readonly"),
    write: inTransaction("readwrite"),
    close() {
      closedBecause = new StoreError("invalid", "The store is closed.");
      database.close();
    },
  };
}
