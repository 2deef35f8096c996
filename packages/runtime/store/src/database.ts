// The connection to IndexedDB, and its errors in the store's terms.
import { openDB, type IDBPDatabase } from "idb";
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

const blocked = (message: string) => new StoreError("storage-blocked", message);

async function connect(
  name: string,
  blocking: () => void,
): Promise<IDBPDatabase<Layout>> {
  let timer: ReturnType<typeof setTimeout>;
  return Promise.race([
    openDB<Layout>(name, VERSION, {
      // A failed step has aborted the transaction, which fails the opening.
      upgrade: (made, version, _, transaction) =>
        void upgrade(made, version, transaction as never).catch(() => {}),
      blocking(_, __, { target }) {
        (target as IDBDatabase).close();
        blocking();
      },
    }),
    new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(blocked("IndexedDB does not open. Close the other tabs.")),
        OPEN_MS,
      );
    }),
  ]).finally(() => clearTimeout(timer));
}

export async function openDatabase(name: string): Promise<Database> {
  let closedBecause: StoreError | undefined;
  const open = () =>
    connect(name, () => {
      closedBecause = blocked(
        "Another tab is changing or deleting the database. Reload the page.",
      );
    });
  let connection = open();
  await connection.catch(explain);

  /** A browser may close a connection at any time, with an event or without. It then begins no transaction. */
  async function begin(
    mode: IDBTransactionMode,
    mayReopen: boolean,
  ): Promise<Transaction> {
    if (closedBecause) throw closedBecause;
    const tried = connection;
    try {
      return (await tried).transaction(NAMES, mode, {
        durability: "strict",
      }) as Transaction;
    } catch (error) {
      if (!mayReopen) throw error;
      if (connection === tried && !closedBecause) connection = open();
      return begin(mode, false);
    }
  }

  const inTransaction =
    (mode: IDBTransactionMode) =>
    async <Result>(
      work: (stores: Stores) => Promise<Result>,
    ): Promise<Result> => {
      const transaction = await begin(mode, true).catch(explain);
      try {
        const stores = Object.fromEntries(
          NAMES.map((each) => [each, transaction.objectStore(each)]),
        );
        return (
          await Promise.all([work(stores as Stores), transaction.done])
        )[0];
      } catch (error) {
        const cause = transaction.error ?? error;
        try {
          transaction.abort();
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
      connection.then(
        (opened) => opened.close(),
        () => {},
      );
    },
  };
}
