import { Failure, run } from "./client";
import type { Stores } from "./layout";
import type { Drain, Parts } from "./drain";
import { StoreError } from "./errors";
import { temporaryIdsIn } from "./ids";
import type { Data, Served } from "./model";
import { rangeOf, rowIn, rowsIn, withRealIds } from "./view";

/** Reads take turns with writes, in all tabs, so that no old answer can overwrite a newer one. */
function ask<Found>(
  { tabs }: Parts,
  drain: Drain,
  table: Served,
  work: () => Promise<Found>,
): Promise<Found | "offline"> {
  return tabs.inTurn(async () => {
    try {
      if (await drain.inTurn()) return await work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (error.kind !== "offline" && error.kind !== "paused")
        throw new StoreError("rejected", error.rejection.message, {
          cause: error.rejection,
        });
      drain.note(error.kind);
    }
    if (table.requiresNetwork)
      throw new StoreError("offline", "The server cannot be reached.");
    return "offline";
  });
}

const put = ({ rows }: Stores, { name: model, key }: Served, row: Data) =>
  rows.put({ model, id: `${row[key]}`, row, at: Date.now() });

export const refreshAll = (
  parts: Parts,
  drain: Drain,
  table: Served,
): Promise<Data[] | "offline"> =>
  ask(parts, drain, table, async () => {
    const { name: model, key } = table;
    const found = new Map<string, Data>();
    for (let id: unknown, size = -1; found.size > size;) {
      ({ size } = found);
      for (const row of (await run(parts.send, table, "list", { id })).rows)
        found.set(`${(id = row[key])}`, row);
      if (!table.integration.list?.isPaged) break;
    }
    const result = await parts.database.write(async (stores) => {
      await stores.rows.delete(rangeOf(model));
      await Promise.all(
        [...found.values()].map((row) => put(stores, table, row)),
      );
      return rowsIn(stores, model);
    });
    parts.tabs.tell({ model, method: "list", result });
    return result;
  });

export const refreshOne = (
  parts: Parts,
  drain: Drain,
  table: Served,
  given: unknown,
): Promise<Data | undefined | "offline"> =>
  ask(parts, drain, table, async () => {
    const { database, send, tabs } = parts;
    const { name: model } = table;
    const id = await database.read((stores) => withRealIds(stores, given));
    if (temporaryIdsIn(id).length > 0) return undefined;
    const [row] = (await run(send, table, "get", { id })).rows;
    const result = await database.write(async (stores) => {
      await (row
        ? put(stores, table, row)
        : stores.rows.delete([model, `${id}`]));
      return rowIn(stores, model, row?.[table.key] ?? id);
    });
    tabs.tell(result ? { model, method: "get", result } : { model });
    return result;
  });
