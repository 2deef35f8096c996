// The server's side of `list` and `get`.
import { Failure } from "./client";
import type { Drain } from "./drain";
import { refusal, StoreError } from "./errors";
import { temporaryIdsIn } from "./ids";
import type { Data, Served } from "./model";
import { readPages } from "./pages";
import { change, type Parts, type Tracking } from "./parts";
import { run } from "./run";
import { putPage, putRow, sweep, takeTicket } from "./serverRows";
import { rowIn, rowsIn, withRealIds } from "./view";

export interface Reads {
  list(): Promise<Data[] | "offline">;
  get(id: unknown): Promise<Data | undefined | "offline">;
}

export function readsOf(parts: Parts, drain: Drain, table: Served): Reads {
  const { database, send, tabs } = parts;
  const { name: model } = table;

  /** A read follows the writes before it, so that it shows them, and shows no new row twice. */
  async function ask<Found>(
    isOutboxEmpty: boolean,
    work: () => Promise<Found>,
  ): Promise<Found | "offline"> {
    try {
      if (isOutboxEmpty) {
        const found = await work();
        drain.noteRead();
        return found;
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { kind, rejection } = error;
      const isAway = kind === "offline" || kind === "paused";
      drain.noteRead(isAway ? error : undefined);
      if (!isAway) throw refusal(rejection);
    }
    if (table.requiresNetwork)
      throw new StoreError("offline", "The server cannot be reached.");
    return "offline";
  }

  async function readAll(): Promise<Data[]> {
    await tabs.inTurn(async () => {
      const ticket = await database.write(takeTicket);
      const tracking = table.tracking as Tracking | undefined;
      if (tracking) return tracking.refresh(parts, table, ticket);
      await readPages(send, table, {}, (rows) =>
        putPage(parts, table, ticket, rows),
      );
      await sweep(parts, table, ticket);
    }, ` ${model}`);
    const result = await database.read((stores) => rowsIn(stores, model));
    tabs.tell({ model, ids: [], method: "list", result });
    return result;
  }

  async function readOne(given: unknown): Promise<Data | undefined> {
    const [id, ticket] = await database.write(async (stores) => [
      await withRealIds(stores, given),
      await takeTicket(stores),
    ]);
    if (temporaryIdsIn(id).length > 0) return undefined;
    const [row] = (await run(send, table, "get", { id })).rows;
    const found = row?.[table.key] ?? id;
    const result = await change(parts, async (stores) => {
      await putRow(stores, table, found, row, ticket);
      return rowIn(stores, model, found);
    });
    if (result) tabs.tell({ model, method: "get", result });
    return result;
  }

  function catchUp(): void {
    drain.due.delete(catchUp);
    // Nobody waits for it, and the next list meets the same refusal.
    ask(true, readAll).catch(() => {});
  }

  return {
    async list() {
      drain.lists.add(catchUp);
      drain.due.delete(catchUp);
      return ask(await drain.start(), readAll);
    },
    get: async (id) => ask(await drain.start(), () => readOne(id)),
  };
}
