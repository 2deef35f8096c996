// The layout is a stored format. It does not depend on the models, so adding one upgrades nothing.
import { openDB, type DBSchema, type IDBPTransaction } from "idb";
import { StoreError } from "./errors";
import type { Data, Operation } from "./model";

const VERSION = 1;
const OPEN_MS = 10_000;

/** A row as the server last gave it. What is pending is laid over it on reading, so neither can overwrite the other. */
export interface StoredRow {
  model: string;
  id: string;
  row: Data;
  /** When it was given. */
  at: number;
  /** Its links to rows that were removed since. */
  broken?: string[];
}

/** How an update changes a list of ids. It adds those of its ids that are not `kept`. */
export interface ListEdit {
  kept: unknown[];
  dropped: unknown[];
}

export interface Rejection {
  /** The server's code, or else `REJECTED`, `NOT_FOUND`, `OFFLINE` or `DEPENDS`. */
  code: string;
  message: string;
  /** What the validators of a `@crud` server said. */
  validationErrors?: unknown;
  /** The `seq` of the write that took this one with it. */
  cause?: number;
}

export interface Write {
  /** Its place in the outbox. */
  seq: number;
  idempotencyKey: string;
  model: string;
  method: "insert" | "update" | "remove";
  id: unknown;
  data: Data;
  /** By field. A list that has none is replaced. */
  edits?: Record<string, ListEdit>;
  /** Reads those lists, for a version of the application whose rows lack them. */
  get?: Operation;
  /** Values that only an earlier write has yet. They join `data` if that is rejected. */
  same?: Data;
  /** For an update: whether it came with `from`. */
  isForm?: boolean;
  /** For a removal: whether the row was known here. */
  wasLocal?: boolean;
  /** How often the server has failed at it. */
  failures?: number;
  error?: Rejection;
}

interface Layout extends DBSchema {
  rows: { key: [string, string]; value: StoredRow };
  outbox: { key: number; value: Write };
  /** What each temporary id became, what is unsent, and the schema. */
  meta: { key: string; value: unknown };
}

const NAMES = ["rows", "outbox", "meta"] as const;
type Transaction = IDBPTransaction<Layout, typeof NAMES, "readwrite">;

export type Stores = {
  [Name in (typeof NAMES)[number]]: ReturnType<typeof storeOf<Name>>;
};

const storeOf = <Name extends (typeof NAMES)[number]>(
  transaction: Transaction,
  name: Name,
) => transaction.objectStore(name);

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
      upgrade(made) {
        made.createObjectStore("rows", { keyPath: ["model", "id"] });
        made.createObjectStore("outbox", {
          keyPath: "seq",
          autoIncrement: true,
        });
        made.createObjectStore("meta");
      },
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
          NAMES.map((each) => [each, storeOf(transaction!, each)]),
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
