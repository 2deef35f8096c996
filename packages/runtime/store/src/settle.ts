// What the server's word on a write does to the database.
import type { Rejection, Stores, Write } from "./database";
import { replaceId, temporaryIdsIn } from "./ids";
import type { Data, Served } from "./model";
import { applied, pendingIn, rangeOf } from "./view";

/** A list of ids that still had a removed row could not be sent back. */
export async function unlink(
  { rows }: Stores,
  tables: ReadonlyMap<string, Served>,
  { model, id }: Write,
): Promise<void> {
  for (const { name, links = {} } of tables.values())
    for (const field of Object.keys(links).filter(
      (each) => links[each] === model,
    ))
      for (const stored of await rows.getAll(rangeOf(name))) {
        const ids = stored.row[field];
        if (!Array.isArray(ids)) continue;
        stored.row[field] = ids.filter((each) => `${each}` !== `${id}`);
        if (`${stored.row[field]}` !== `${ids}`) await rows.put(stored);
      }
}

/** Takes a write out of the outbox, and gives the row that it leaves, or that it removed. */
export async function accept(
  { rows, outbox, meta }: Stores,
  { key }: Served,
  write: Write,
  answered: Data | undefined,
): Promise<Data> {
  const { model, method, seq } = write;
  const before = (await rows.get([model, `${write.id}`]))?.row;
  const row =
    method === "remove" ? undefined : (answered ?? applied(before, write));
  const id = row?.[key] ?? write.id;
  await outbox.delete(seq);
  if (row && temporaryIdsIn(id).length === 0)
    await rows.put({ model, id: `${id}`, row, at: Date.now() });
  else await rows.delete([model, `${id}`]);
  const [old] =
    method === "insert" && `${id}` !== `${write.id}` ? [`${write.id}`] : [];
  if (old !== undefined) {
    const isTemporary = temporaryIdsIn(old).length > 0;
    if (isTemporary) await meta.put(id, old);
    // A server may also respell an id that it was given. That one could stand for anything elsewhere.
    for (const later of await outbox.getAll()) {
      const isOwn = later.model === model && `${later.id}` === old;
      if (isTemporary ? temporaryIdsIn(later).includes(old) : isOwn)
        await outbox.put(
          isTemporary ? replaceId(later, old, id) : { ...later, id },
        );
    }
  }
  return row ?? answered ?? before ?? { [key]: id };
}

export function dependsOn(
  later: Write,
  { model, id, method }: Write,
  tables: ReadonlyMap<string, Served>,
): boolean {
  const isIt = (value: unknown) => `${value}` === `${id}`;
  return (
    method === "insert" &&
    ((later.model === model && isIt(later.id)) ||
      temporaryIdsIn(later.data).some(isIt) ||
      Object.entries(tables.get(later.model)?.links ?? {}).some(
        ([field, target]) =>
          target === model && [later.data[field]].flat().some(isIt),
      ))
  );
}

export const missing = (model: string): Rejection => ({
  code: "NOT_FOUND",
  message: `The server has no such ${model}.`,
});

export const DEPENDS = {
  code: "DEPENDS",
  message: "It depends on a row that was not inserted.",
};

/** Keeps a write, and those that depend on it, out of the view and out of the queue. */
export async function reject(
  stores: Stores,
  tables: ReadonlyMap<string, Served>,
  write: Write,
  error: Rejection,
): Promise<void> {
  const pending = await pendingIn(stores);
  if (!pending.some(({ seq }) => seq === write.seq)) return;
  const fallen = [{ ...write, error }];
  for (const later of pending)
    if (
      later.seq > write.seq &&
      fallen.some((each) => dependsOn(later, each, tables))
    )
      fallen.push({ ...later, error: { ...DEPENDS, cause: write.seq } });
  for (const each of fallen) await stores.outbox.put(each);
}
