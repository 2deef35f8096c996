// What the store keeps in IndexedDB. It is a stored format, and does not depend on the models, so adding one upgrades nothing.
import type { Data, Operation } from "./model";

export const VERSION = 2;

/** A row as the server last gave it. What is pending is laid over it on reading, so neither can overwrite the other. */
export interface StoredRow {
  model: string;
  id: string;
  /** It is missing for a row that was removed, so that an older answer cannot bring that back. */
  row?: Data;
  /** When it was given. */
  at: number;
  /** The ticket of the answer that gave it. */
  ticket?: number;
  /** The fields whose values the user's own writes have left, and which are therefore no conflict. */
  own?: string[];
  /** Its links to rows that were removed since. */
  broken?: string[];
}

/** How an update changes a list of ids. It adds those of its ids that are not `kept`. */
export interface ListEdit {
  kept: unknown[];
  dropped: unknown[];
}

export interface Rejection {
  /** The server's code, or else `REJECTED`, `NOT_FOUND`, `OFFLINE`, `DEPENDS` or `DISCARDED`. */
  code: string;
  message: string;
  /** What the validators of a `@crud` server said. */
  validationErrors?: unknown;
  /** The fields that someone else has changed, if `onConflict` has rejected the write. */
  fields?: string[];
  /** The `seq` of the write that took this one with it. */
  cause?: number;
}

export interface Write {
  /** Its place in the outbox. */
  seq: number;
  /** Its first `seq`, if it has been retried. That says which of two writes the user made later. */
  order?: number;
  idempotencyKey: string;
  model: string;
  method: "insert" | "update" | "remove";
  id: unknown;
  /** The fields that its call changed. */
  data: Data;
  /** The row that the call compared with, if there was one. */
  seen?: Data;
  /** The values that it started from: `seen`, less those of the user's writes that never arrived. */
  base?: Data;
  /** What later writes have set on the server since this one was rejected, as `partsOf` names it. */
  superseded?: string[];
  /** The fields that end with a value which the user has not seen: a merged one, or one that someone has written since. */
  unseen?: string[];
  /** The server's row, if the write was rejected for a conflict with it. */
  theirs?: Data;
  /** How it changes each list of ids. A list that has no edit is replaced. */
  edits?: Record<string, ListEdit>;
  /** Reads those lists, for a version of the application whose rows lack them. */
  get?: Operation;
  /** For a removal: whether the row was known here. */
  wasLocal?: boolean;
  /** How often the server has failed at it. */
  failures?: number;
  /** True while a request for it is on its way, and false once an attempt has failed. */
  isSending?: boolean;
  error?: Rejection;
}

/** The methods of an `IDBObjectStore` that are used, with promises in place of its requests. */
interface ObjectStore<Key, Value> {
  get(key: Key): Promise<Value | undefined>;
  getAll(range?: IDBKeyRange): Promise<Value[]>;
  getAllKeys(range: IDBKeyRange): Promise<Key[]>;
  add(value: Value): Promise<Key>;
  put(value: Value, key?: Key): Promise<Key>;
  delete(key: Key): Promise<void>;
}

export interface Stores {
  rows: ObjectStore<[model: string, id: string], StoredRow>;
  outbox: ObjectStore<number, Write>;
  /** It holds what each temporary id became, the last ticket, how far each list has got, and the schema. */
  meta: ObjectStore<string, unknown>;
}

export const OBJECT_STORES: Record<keyof Stores, IDBObjectStoreParameters> = {
  rows: { keyPath: ["model", "id"] },
  outbox: { keyPath: "seq", autoIncrement: true },
  meta: {},
};
