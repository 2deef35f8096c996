import type { Send } from "./client";
import type { Database } from "./database";
import type { Stores } from "./layout";
import type { Served, UpdateTime } from "./model";
import type { Tabs } from "./tabs";
import type { OnConflict } from "./types";

/** The stores of a transaction that changes what the application sees. */
export interface Changing extends Stores {
  /** Notes that a row may look different afterwards. */
  touch(model: string, id: unknown): void;
}

/** What the models and the outbox of one store share. */
export interface Parts {
  database: Database;
  send: Send;
  tabs: Tabs;
  tables: ReadonlyMap<string, Served>;
  onConflict?: OnConflict;
}

/** An update time, with the code that refreshes a table by it. */
export interface Tracking extends UpdateTime {
  refresh(parts: Parts, table: Served, ticket: number): Promise<void>;
}

/** Runs a transaction, and then tells every tab which rows it has touched. */
export async function change<Result>(
  { database, tabs }: Parts,
  work: (stores: Changing) => Promise<Result>,
): Promise<Result> {
  const touched = new Map<string, Set<unknown>>();
  const touch = (model: string, id: unknown) =>
    touched.set(model, (touched.get(model) ?? new Set()).add(id));
  const result = await database.write((stores) => work({ ...stores, touch }));
  for (const [model, ids] of touched) tabs.tell({ model, ids: [...ids] });
  return result;
}
