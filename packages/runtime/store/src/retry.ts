import { randomUuid } from "./ids";
import type { Write } from "./layout";
import { partsOf } from "./listEdits";
import type { Data, Served } from "./model";
import type { Changing } from "./parts";
import { correctionsIn, revised } from "./revise";
import { nameIn } from "./run";
import { dependantsOf, DEPENDS, orderOf } from "./settle";
import { encode, isSame, omitting, pick } from "./values";
import { isAbout, rowIn } from "./view";

/** What the writes after a rejected update have set, or are about to. */
export const supersededIn = (write: Write, all: readonly Write[]): string[] =>
  write.method === "update"
    ? all
        .filter(
          (later) =>
            !later.error &&
            isAbout(later, write.model, write.id) &&
            orderOf(later) > orderOf(write),
        )
        .flatMap(partsOf)
        .concat(write.superseded ?? [])
        // Only a list that is merged can leave out single ids.
        .map((part) => (write.edits?.[nameIn(part)] ? part : nameIn(part)))
    : [];

/** Queues a rejected write again, with those that depend on it. Gives false if it cannot be sent yet. */
export async function retry(
  stores: Changing,
  tables: ReadonlyMap<string, Served>,
  write: Write,
  changes: Data,
  from: Data | undefined,
): Promise<boolean> {
  const { model, id, data, seen } = write;
  const table = tables.get(model);
  if (!write.error || !table) return false;
  const { outbox } = stores;
  const all = await outbox.getAll();
  const later = supersededIn(write, all);
  const shown = from
    ? [encode(from, table.forms)]
    : // Nothing else says what a form showed, so it does not get to overwrite a later write.
      [seen, await rowIn(stores, model, id)].map((row) => ({
        ...row,
        ...pick(encode(changes, table.forms), later),
        ...data,
      }));
  // What the write still sends is replaced by any other value.
  const known = shown.map((row) => ({ ...row, ...omitting(data, later) }));
  const corrections = await correctionsIn(stores, table, write, changes, known);

  function renewed(old: Write, own: Data, leftOut: string[]): Write {
    const { error, failures: _, superseded: __, theirs = {}, ...rest } = old;
    const next = revised(table!, rest, own, [
      ...supersededIn(old, all),
      ...leftOut,
    ]);
    next.order = orderOf(old);
    // To retry a write that met a conflict is to overwrite what it was told of, and nothing else.
    next.base &&= {
      ...next.base,
      ...pick(theirs, error?.fields ?? []),
    };
    // Unlike an insert, an update does no harm if its first attempt has arrived too.
    if (old.method === "update" && !isSame(next.data, old.data))
      next.idempotencyKey = randomUuid();
    return next;
  }

  const again = [renewed(write, corrections, [])];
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
  // A correction is later than the updates that come along.
  for (const each of dependantsOf(write, all, tables))
    if ((each.error ?? DEPENDS).code === DEPENDS.code)
      again.push(
        renewed(
          each,
          {},
          isAbout(each, model, id) ? Object.keys(corrections) : [],
        ),
      );
  // They go to the end, after whatever was written to put things right.
  for (const { seq, ...each } of again) {
    stores.touch(each.model, each.id);
    await outbox.delete(seq);
    await outbox.add(each as Write);
  }
  return true;
}
