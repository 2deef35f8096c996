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

export interface Choice<Id = unknown> {
  /** Only the rows with these keys, in this order. */
  ids?: readonly Id[];
  /** At most so many rows. */
  limit?: number;
}

/** Gives the rows by key, and then those that are new. With a choice, it reads no others. */
export async function rowsIn(
  stores: Stores,
  model: string,
  { ids, limit = Infinity }: Choice = {},
): Promise<Data[]> {
  const { rows } = stores;
  const pending = (await pendingIn(stores)).filter(
    (write) => write.model === model,
  );
  const keys = [
    ...new Set(
      ids?.map(String) ?? [
        ...(await rows.getAllKeys(rangeOf(model)))
          .map(([, id]) => id)
          .sort(compare),
        ...pending.map(({ id }) => `${id}`),
      ],
    ),
  ];
  const found: Data[] = [];
  // Some keys may be those of removed rows, so one batch may not fill the limit.
  while (keys.length > 0 && found.length < limit) {
    const batch = keys.splice(0, limit - found.length);
    const stored = await (ids || limit < Infinity
      ? Promise.all(batch.map((id) => rows.get([model, id])))
      : rows.getAll(rangeOf(model)));
    const view = new Map(stored.map((each) => [each?.id, each?.row]));
    for (const write of pending)
      view.set(`${write.id}`, applied(view.get(`${write.id}`), write));
    for (const id of batch) if (view.get(id)) found.push(view.get(id)!);
  }
  return found;
}

export const rowIn = async (
  stores: Stores,
  model: string,
  id: unknown,
): Promise<Data | undefined> => (await rowsIn(stores, model, { ids: [id] }))[0];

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
