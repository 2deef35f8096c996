import { randomUuid } from "./ids";
import type { Stores, Write } from "./layout";
import type { Data, Served } from "./model";
import type { Changing } from "./parts";
import { revised } from "./revise";
import { dependantsOf, DEPENDS, orderOf } from "./settle";
import { isSame, omitting } from "./values";
import { isAbout } from "./view";

/** The fields of a rejected update that a later write has set, or is about to. A list that is merged undoes no later link. */
export const supersededIn = (write: Write, all: readonly Write[]): string[] =>
  Object.keys(write.method === "update" ? write.data : {}).filter(
    (field) =>
      !write.edits?.[field] &&
      (write.superseded?.includes(field) ||
        all.some(
          (later) =>
            !later.error &&
            isAbout(later, write.model, write.id) &&
            orderOf(later) > orderOf(write) &&
            field in later.data,
        )),
  );

/** A rejected write as it is to be sent again, without the fields that later writes have set. */
async function renewed(
  stores: Stores,
  table: Served | undefined,
  old: Write,
  changes: Data,
): Promise<Write> {
  const { error: _, failures: __, superseded = [], theirs, ...write } = old;
  write.order = orderOf(old);
  // To retry a write that met a conflict is to overwrite what it met, and nothing newer.
  if (theirs) write.base = { ...write.base, ...omitting(theirs, superseded) };
  if (!table) return write;
  const leftOut = supersededIn(old, await stores.outbox.getAll());
  const next = await revised(stores, table, write, changes, leftOut);
  // Unlike an insert, an update does no harm if its first attempt has arrived too.
  if (old.method === "update" && !isSame(next.data, old.data))
    next.idempotencyKey = randomUuid();
  return next;
}

/** Queues a rejected write again, with those that depend on it. Gives false if it cannot be sent yet. */
export async function retry(
  stores: Changing,
  tables: ReadonlyMap<string, Served>,
  write: Write,
  changes: Data,
): Promise<boolean> {
  if (!write.error) return false;
  const { outbox } = stores;
  const renew = (each: Write, given: Data = {}) =>
    renewed(stores, tables.get(each.model), each, given);
  const [all, again] = [await outbox.getAll(), [await renew(write, changes)]];
  const upcoming = all.map((each) =>
    each.seq === write.seq ? again[0]! : each,
  );
  // It would only be rejected again, and lose its place among the others.
  if (
    all.some(
      (each) =>
        each.error && dependantsOf(each, upcoming, tables).includes(again[0]!),
    )
  )
    return false;
  for (const each of dependantsOf(write, all, tables))
    if ((each.error ?? DEPENDS).code === DEPENDS.code)
      again.push(await renew(each));
  // They go to the end, after whatever was written to put things right.
  for (const { seq, ...each } of again) {
    stores.touch(each.model, each.id);
    await outbox.delete(seq);
    await outbox.add(each as Write);
  }
  return true;
}
