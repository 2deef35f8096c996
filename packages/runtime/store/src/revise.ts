// The application's own corrections to a write that is already in the outbox.
import { invalid } from "./errors";
import type { Stores, Write } from "./layout";
import { without } from "./listEdits";
import type { Data, Served } from "./model";
import { encode, isSame, omitting, respelt } from "./values";
import { withRealIds } from "./view";

/** The fields of `changes` whose values none of the `known` rows has. One that is undefined is to be taken out. */
export async function correctionsIn(
  stores: Stores,
  { key, forms, operations }: Served,
  write: Write,
  changes: Data,
  known: Data[],
): Promise<Data> {
  const [given, ...rows] = await withRealIds(stores, [
    encode(changes, forms),
    ...known.map((row) => respelt(row, forms)),
  ]);
  if (key in changes && `${given[key]}` !== `${write.id}`)
    invalid("A write cannot change the key.");
  const corrections: Data = {};
  for (const field in omitting(changes, [
    key,
    ...(operations[write.method]?.omit ?? []),
  ]))
    if (!rows.some((row) => isSame(given[field], row[field])))
      corrections[field] = given[field];
  return corrections;
}

/** The write with its corrections, and without the other parts that are `leftOut`. */
export function revised(
  { nested }: Served,
  write: Write,
  corrections: Data,
  leftOut: readonly string[],
): Write {
  const data = omitting(write.data, leftOut);
  for (const [field, value] of Object.entries(corrections)) {
    // Nothing says which ids of another list are meant as changes.
    if (
      Array.isArray(value) &&
      nested?.includes(field) &&
      write.method === "update" &&
      !(field in write.data)
    )
      invalid(`The write has no ${field}. Change that with an update.`);
    if (value === undefined) delete data[field];
    else data[field] = value;
  }
  let edits: Write["edits"];
  for (const [field, { kept, dropped }] of Object.entries(write.edits ?? {})) {
    if (!Array.isArray(data[field])) continue;
    const ids = [dropped, write.data[field]].flat();
    // An id that is kept is neither added nor dropped.
    const left = ids.filter((id) => leftOut.includes(`${field} ${id}`));
    (edits ??= {})[field] = {
      kept: [...kept, ...left],
      dropped: without(ids, [data[field], left].flat()),
    };
  }
  return { ...write, data, edits };
}
