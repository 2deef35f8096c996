// What an update has to send.
import type { Stores, Write } from "./layout";
import { invalid } from "./errors";
import { randomUuid } from "./ids";
import { editOf, idsIn, including, without } from "./listEdits";
import type { Data, Served } from "./model";
import { setUnsent, shows, showsAll, unsentIn } from "./unsent";
import { decode, encode, isSame } from "./values";
import { isAbout, rowIn } from "./view";

type Changes = Pick<Write, "data" | "edits" | "get" | "same">;

/** The row without the links that only seem to stand, because a row was removed and another has taken its id. */
async function withoutBrokenLinks(
  stores: Stores,
  { name, key, links = {} }: Served,
  row: Data,
  pending: readonly Write[],
): Promise<Data> {
  const { broken = [] } = (await stores.rows.get([name, `${row[key]}`])) ?? {};
  for (const [field, target] of Object.entries(links)) {
    const value = row[field];
    const renewed = pending
      .filter(({ model, method }) => model === target && method === "insert")
      .map(({ id }) => id);
    if (Array.isArray(value)) row[field] = without(value, renewed);
    else if (
      without([value], renewed).length === 0 ||
      (broken.includes(field) && (await rowIn(stores, target, value)))
    )
      delete row[field];
  }
  return row;
}

/** The fields of `given` that differ from the `current` row, or from the one that a form started `from`. */
export async function changesOf(
  stores: Stores,
  table: Served,
  given: Data,
  current: Data,
  from: Data | undefined,
): Promise<Changes> {
  const { name, key, forms, nested, operations } = table;
  const seen = { ...current, ...from, [key]: current[key] };
  // A form cannot have dropped the links that it never showed.
  for (const field of nested ?? [])
    if (from && !(field in from) && Array.isArray(seen[field]))
      seen[field] = without(seen[field], without(seen[field], given[field]));
  const all = await stores.outbox.getAll();
  const pending = all.filter(({ error }) => !error);
  // There and back, so that another spelling of one time is no change.
  const respelt = encode(decode(seen, forms), forms);
  const before = await withoutBrokenLinks(stores, table, respelt, pending);
  const isOwn = (each: Write) => isAbout(each, name, current[key]);
  const kept = await unsentIn(stores);
  const unsent = kept.filter(
    (each) => from && isOwn(each) && showsAll(from, each),
  );
  const isNew = (from ? all : pending).some(
    (each) => isOwn(each) && each.method !== "update",
  );
  const write: Changes = { data: {} };
  for (const [field, value] of Object.entries(given)) {
    const isList = Array.isArray(value) && nested?.includes(field);
    if (isList && !(field in seen) && !isNew)
      invalid(
        `This ${name} has no ${field} here yet. Get it first, or use force.`,
      );
    const dropped = isList ? without(seen[field], value) : [];
    if (!isSame(value, before[field]) || dropped.length > 0) {
      write.data[field] = value;
      if (!isList || !operations.get) continue;
      (write.edits ??= {})[field] = { kept: idsIn(before[field]), dropped };
      write.get = operations.get;
    } else if (
      pending.some(
        (each) =>
          isOwn(each) &&
          each.method === "update" &&
          field in each.data &&
          (!from || (each.isForm && shows(given, each, field))),
      ) ||
      unsent.some(({ data }) => field in data)
    )
      (write.same ??= {})[field] = value;
  }
  for (const each of unsent) {
    takeOver(write, each);
    for (const field in given) delete each.data[field];
  }
  if (unsent.length > 0) await setUnsent(stores, kept);
  return write;
}

/** Keeps a later update whole, though it counted on one that is rejected. */
export function takeOver(later: Changes, rejected: Write): void {
  for (const field in rejected.data) {
    if (later.same && field in later.same && !(field in later.data)) {
      const value = (later.data[field] = later.same[field]);
      if (rejected.edits?.[field]) {
        (later.edits ??= {})[field] = editOf(value, value);
        later.get = rejected.get;
      }
    }
    const edit = later.edits?.[field];
    if (edit)
      later.edits![field] = including(edit, later.data[field], rejected, field);
  }
}

/** A write with other values for `fields`. One that `given` lacks is taken out. */
export function revised(write: Write, given: Data, fields: string[]): Write {
  const { data, edits = {}, ...rest } = structuredClone(write);
  for (const field of fields) {
    const value = given[field];
    if (edits[field] && Array.isArray(value))
      edits[field] = {
        ...including(editOf(data[field], value), value, write, field),
        kept: [],
      };
    else delete edits[field];
    if (field in given) data[field] = value;
    else delete data[field];
  }
  // Unlike an insert, an update does no harm if its first form has arrived too.
  if (write.method === "update" && fields.length > 0)
    rest.idempotencyKey = randomUuid();
  return { ...rest, data, ...(Object.keys(edits).length > 0 && { edits }) };
}
