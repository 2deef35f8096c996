// What the server's word on a write does to the database.
import { baseWithout } from "./changes";
import { Failure } from "./client";
import { replaceId, temporaryIdsIn } from "./ids";
import type { Rejection, Stores, Write } from "./layout";
import { partsOf, without } from "./listEdits";
import { setByServer, type Data, type Served } from "./model";
import type { Changing } from "./parts";
import {
  linksTo,
  putRow,
  takeTicket,
  unlinked,
  unlinkRows,
} from "./serverRows";
import { pick } from "./values";
import { applied, isAbout, pendingIn, writesTo } from "./view";

type Tables = ReadonlyMap<string, Served>;

/** Follows the user's own removal of a row in the writes that link to it. */
async function unlinkWrites(
  { outbox, touch }: Changing,
  tables: Tables,
  { model, id }: Write,
): Promise<void> {
  const writes = await outbox.getAll();
  const isComingBack = writes.some(
    (each) => each.method === "insert" && isAbout(each, model, id),
  );
  for (const write of writes) {
    const table = tables.get(write.model);
    const fields = table ? linksTo(table, model) : [];
    if (fields.length === 0) continue;
    const { data, base = {} } = write;
    if (!isComingBack) unlinked(data, fields, id);
    for (const field of unlinked(base, fields, id)) delete base[field];
    touch(write.model, write.id);
    await outbox.put(write);
  }
}

/** Gives the later writes the id that the server has given a new row. */
async function renameInWrites(
  { outbox, meta, touch }: Changing,
  { model, id: old }: Write,
  id: unknown,
): Promise<void> {
  const isTemporary = temporaryIdsIn(old).length > 0;
  if (isTemporary) await meta.put(id, `${old}`);
  for (const later of await outbox.getAll()) {
    // A server may also respell an id that it was given. That one could stand for anything elsewhere.
    if (
      isTemporary
        ? !temporaryIdsIn(later).includes(`${old}`)
        : !isAbout(later, model, old)
    )
      continue;
    touch(later.model, later.id);
    await outbox.put(
      isTemporary ? replaceId(later, `${old}`, id) : { ...later, id },
    );
  }
}

/** Changes a write, and gives it as it is then. It gives nothing if the write has been discarded. */
export async function amend(
  { outbox }: Stores,
  seq: number,
  changes: Partial<Write>,
): Promise<Write | undefined> {
  const write = await outbox.get(seq);
  if (write) await outbox.put(Object.assign(write, changes));
  return write;
}

export const orderOf = ({ order, seq }: Write): number => order ?? seq;

/** Notes in the row's rejected writes what a later one has set. */
async function supersede(stores: Stores, write: Write): Promise<void> {
  for (const other of await writesTo(stores, write.model, write.id))
    if (other.error && orderOf(other) < orderOf(write))
      await amend(stores, other.seq, {
        superseded: [
          ...new Set([...(other.superseded ?? []), ...partsOf(write)]),
        ],
      });
}

/** Takes a write out of the outbox, and gives the row that it leaves, or that it removed. */
export async function accept(
  stores: Changing,
  tables: Tables,
  write: Write,
  answered: Data | undefined,
): Promise<Data> {
  const { model, method, seq } = write;
  const table = tables.get(model)!;
  const before = (await stores.rows.get([model, `${write.id}`]))?.row;
  const expected = applied(before, write);
  // A mutation does not ask for a guarded field that would take its whole answer with it.
  const row =
    answered && method !== "remove"
      ? { ...pick(expected ?? {}, table.guarded ?? []), ...answered }
      : expected;
  const id = row?.[table.key] ?? write.id;
  await stores.outbox.delete(seq);
  stores.touch(model, write.id);
  const written = without(
    [
      ...Object.keys(method === "insert" ? row! : write.data),
      ...setByServer(table),
    ],
    write.unseen,
  ) as string[];
  if (temporaryIdsIn(id).length === 0)
    await putRow(stores, table, id, row, await takeTicket(stores), written);
  if (method === "insert" && `${id}` !== `${write.id}`)
    await renameInWrites(stores, write, id);
  await supersede(stores, { ...write, id });
  if (method === "remove") {
    await unlinkRows(stores, tables, model, id);
    await unlinkWrites(stores, tables, write);
  }
  return row ?? answered ?? before ?? { [table.key]: id };
}

function dependsOn(
  later: Write,
  { model, id, method }: Write,
  tables: Tables,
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
  tables: Tables,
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

export const missing = (model: string): Failure =>
  new Failure("refused", {
    code: "NOT_FOUND",
    message: `The server has no such ${model} that you may change.`,
  });

export const DEPENDS = {
  code: "DEPENDS",
  message: "It depends on a row that was not inserted.",
};

/** Keeps a write, and those that depend on it, out of the view and out of the queue. */
export async function reject(
  stores: Changing,
  tables: Tables,
  seq: number,
  error: Rejection,
): Promise<void> {
  const pending = await pendingIn(stores);
  const write = pending.find((each) => each.seq === seq);
  if (!write) return;
  const failed = [write, ...dependantsOf(write, pending, tables)];
  const changed = new Set<Write>(failed);
  for (const each of failed) {
    each.error = each === write ? error : { ...DEPENDS, cause: seq };
    stores.touch(each.model, each.id);
    for (const later of pending)
      if (later.seq > each.seq && isAbout(later, each.model, each.id)) {
        later.base &&= baseWithout(later.base, each);
        changed.add(later);
      }
  }
  for (const each of changed) await stores.outbox.put(each);
}
