// What the application sees: the server's rows, with the pending writes over them.
import type { Stores, Write } from "./layout";
import { replaceId, temporaryIdsIn } from "./ids";
import { mergedLists } from "./listEdits";
import type { Data } from "./model";

export function applied(row: Data | undefined, write: Write): Data | undefined {
  const { method, data } = write;
  if (method === "insert") return data;
  return method === "update" && row
    ? { ...row, ...data, ...mergedLists(row, write) }
    : undefined;
}

export const isAbout = (write: Write, model: string, id: unknown): boolean =>
  write.model === model && `${write.id}` === `${id}`;

/** The writes to one row, in their order, rejected or not. */
export const writesTo = async (
  { outbox }: Stores,
  model: string,
  id: unknown,
): Promise<Write[]> =>
  (await outbox.getAll()).filter((write) => isAbout(write, model, id));

export const pendingIn = async ({ outbox }: Stores): Promise<Write[]> =>
  (await outbox.getAll()).filter(({ error }) => !error);

export const rangeOf = (model: string): IDBKeyRange =>
  IDBKeyRange.bound([model], [model, []]);

const { compare } = /* @__PURE__ */ new Intl.Collator("en", { numeric: true });

/** By key, and then those that are new. */
export async function rowsIn(stores: Stores, model: string): Promise<Data[]> {
  const stored = await stores.rows.getAll(rangeOf(model));
  const rows = new Map<string, Data | undefined>(
    stored.sort((a, b) => compare(a.id, b.id)).map(({ id, row }) => [id, row]),
  );
  for (const write of await pendingIn(stores))
    if (write.model === model)
      rows.set(`${write.id}`, applied(rows.get(`${write.id}`), write));
  return [...rows.values()].filter((row) => row !== undefined);
}

export async function rowIn(
  stores: Stores,
  model: string,
  id: unknown,
): Promise<Data | undefined> {
  const stored = await stores.rows.get([model, `${id}`]);
  return (await pendingIn(stores))
    .filter((write) => isAbout(write, model, id))
    .reduce(applied, stored?.row);
}

/** The application may go on using a temporary id after the server has replaced it. */
export async function withRealIds<Value>(
  { meta }: Stores,
  value: Value,
): Promise<Value> {
  for (const old of temporaryIdsIn(value)) {
    const id = await meta.get(old);
    if (id !== undefined) value = replaceId(value, old, id);
  }
  return value;
}
