// What the server's word on a write does to the database.
import { baseWithout } from "./changes";
import type { Rejection, Stores, Write } from "./layout";
import { replaceId, temporaryIdsIn } from "./ids";
import type { Data, Served } from "./model";
import { pick } from "./values";
import { applied, isAbout, pendingIn, rangeOf, writesTo } from "./view";

/** A list of ids that still had a removed row would be refused. What becomes of a single link is the server's to say. */
export async function unlink(
  { rows, outbox }: Stores,
  tables: ReadonlyMap<string, Served>,
  { model, id }: Write,
): Promise<void> {
  const drop = (data: Data, field: string): boolean => {
    const ids = data[field];
    return (
      Array.isArray(ids) &&
      (data[field] = ids.filter((each) => `${each}` !== `${id}`)).length <
        ids.length
    );
  };
  const writes = await outbox.getAll();
  // Unless it is going to be there again.
  const isBack = writes.some(
    (each) => each.method === "insert" && isAbout(each, model, id),
  );
  for (const { name, links = {} } of tables.values())
    for (const field of Object.keys(links).filter(
      (each) => links[each] === model,
    )) {
      for (const stored of await rows.getAll(rangeOf(name)))
        if (drop(stored.row, field)) await rows.put(stored);
        else if (`${stored.row[field]}` === `${id}`)
          await rows.put({
            ...stored,
            broken: [...(stored.broken ?? []), field],
          });
      for (const write of writes.filter((each) => each.model === name)) {
        const { data, base = {} } = write;
        if (!isBack) drop(data, field);
        if (!drop(base, field) && `${base[field]}` === `${id}`)
          delete base[field];
        await outbox.put(write);
      }
    }
}

export const orderOf = ({ order, seq }: Write): number => order ?? seq;

/** Tells the row's other writes of one that was accepted, since the user's own change is no conflict. */
async function follow(
  stores: Stores,
  { operations }: Served,
  write: Write,
  row: Data,
): Promise<void> {
  const fields = [
    ...Object.keys(write.method === "insert" ? row : write.data),
    ...(operations.update?.omit ?? []),
  ];
  for (const other of await writesTo(stores, write.model, write.id)) {
    other.base &&= { ...other.base, ...pick(row, fields) };
    if (other.error && orderOf(other) < orderOf(write))
      other.superseded = [...new Set([...(other.superseded ?? []), ...fields])];
    await stores.outbox.put(other);
  }
}

/** Takes a write out of the outbox, and gives the row that it leaves, or that it removed. */
export async function accept(
  stores: Stores,
  table: Served,
  write: Write,
  answered: Data | undefined,
): Promise<Data> {
  const { rows, outbox, meta } = stores;
  const { key } = table;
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
      const isOwn = isAbout(later, model, old);
      if (isTemporary ? temporaryIdsIn(later).includes(old) : isOwn)
        await outbox.put(
          isTemporary ? replaceId(later, old, id) : { ...later, id },
        );
    }
  }
  if (row) await follow(stores, table, { ...write, id }, row);
  return row ?? answered ?? before ?? { [key]: id };
}

function dependsOn(
  later: Write,
  { model, id, method }: Write,
  tables: ReadonlyMap<string, Served>,
): boolean {
  const isIt = (value: unknown) => `${value}` === `${id}`;
  return (
    method === "insert" &&
    (isAbout(later, model, id) ||
      temporaryIdsIn(later.data).some(isIt) ||
      Object.entries(tables.get(later.model)?.links ?? {}).some(
        ([field, target]) =>
          target === model && [later.data[field]].flat().some(isIt),
      ))
  );
}

/** The writes after this one that need the row that it inserts, or a row that one of those does. */
export function dependantsOf(
  write: Write,
  others: readonly Write[],
  tables: ReadonlyMap<string, Served>,
): Write[] {
  let needed = [write];
  return others.filter((later) => {
    if (later.seq <= write.seq) return false;
    // What follows another insert of one id is about that one.
    if (later.method === "insert")
      needed = needed.filter(({ model, id }) => !isAbout(later, model, id));
    return (
      needed.some((each) => dependsOn(later, each, tables)) &&
      needed.push(later)
    );
  });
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
  const dependants = dependantsOf(write, pending, tables);
  for (const later of dependants)
    later.error = { ...DEPENDS, cause: write.seq };
  const failed = [{ ...write, error }, ...dependants];
  const changed = new Set<Write>(failed);
  for (const each of failed)
    for (const later of pending)
      if (later.seq > each.seq && isAbout(later, each.model, each.id)) {
        later.base &&= baseWithout(later.base, each);
        changed.add(later);
      }
  for (const each of changed) await stores.outbox.put(each);
}
