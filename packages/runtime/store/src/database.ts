// The connection to IndexedDB, and its errors in the store's terms.
// A library for its promises would take a tenth of the client's size.
import { StoreError, type StoreErrorCode } from "./errors";
import { OBJECT_STORES, VERSION, type Stores } from "./layout";
import { upgrade } from "./upgrade";
import { mapValues } from "./values";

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
  const [code, text]: [StoreErrorCode, string] =
    name === "QuotaExceededError"
      ? ["storage-full", "IndexedDB is full, so nothing was changed."]
      : name === "VersionError"
        ? [
            "storage-blocked",
            "A newer version has changed the database. Reload the page.",
          ]
        : [
            name === "SecurityError" ? "storage-blocked" : "storage",
            `IndexedDB cannot be used: ${message}`,
          ];
  throw new StoreError(code, text, { cause });
}

const blocked = (message: string) => new StoreError("storage-blocked", message);

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });

const storesOf = (transaction: IDBTransaction): Stores =>
  mapValues(
    OBJECT_STORES,
    (_, name) =>
      new Proxy(transaction.objectStore(name), {
        get:
          (store, method: "put") =>
          (...args: Parameters<IDBObjectStore["put"]>) =>
            resultOf(store[method](...args)),
      }),
  ) as unknown as Stores;

function connect(name: string, onChanged: () => void): Promise<IDBDatabase> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(name, VERSION);
    request.addEventListener("upgradeneeded", ({ oldVersion }) => {
      // A failed step has aborted the transaction, which fails the opening.
      if (oldVersion > 0)
        upgrade(storesOf(request.transaction!)).catch(() => {});
      else
        for (const [each, options] of Object.entries(OBJECT_STORES))
          request.result.createObjectStore(each, options);
    });
    resultOf(request).then((database) => {
      database.addEventListener("versionchange", () => {
        database.close();
        onChanged();
      });
      resolve(database);
    }, reject);
    timer = setTimeout(
      () => reject(blocked("IndexedDB does not open. Close the other tabs.")),
      OPEN_MS,
    );
  }).finally(() => clearTimeout(timer));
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
  ): Promise<IDBTransaction> {
    if (closedBecause) throw closedBecause;
    const tried = connection;
    try {
      return (await tried).transaction(Object.keys(OBJECT_STORES), mode, {
        durability: "strict",
      });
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
      const done = new Promise((resolve, reject) => {
        transaction.addEventListener("complete", resolve);
        transaction.addEventListener("abort", reject);
      });
      try {
        return (await Promise.all([work(storesOf(transaction)), done]))[0];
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
