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
    invalid("The key of a write cannot be changed.");
  const corrections: Data = {};
  for (const field in omitting(changes, [
    key,
    ...(operations[write.method]?.omit ?? []),
  ]))
    if (!rows.some((row) => isSame(given[field], row[field])))
      corrections[field] = given[field];
  return corrections;
}

/** The write without the fields `leftOut`, and with its corrections. */
export function revised(
  { nested }: Served,
  write: Write,
  corrections: Data,
  leftOut: readonly string[],
): Write {
  const data = omitting(write.data, leftOut);
  const edits = omitting(write.edits ?? {}, [
    ...leftOut,
    ...Object.keys(corrections),
  ]);
  for (const [field, value] of Object.entries(corrections)) {
    const edit = write.edits?.[field];
    if (Array.isArray(value) && nested?.includes(field)) {
      // Nothing says which ids of another list are meant as changes.
      if (write.method === "update" && !(field in write.data))
        invalid(`The write has no ${field}. Change that with an update.`);
      if (edit)
        edits[field] = {
          ...edit,
          dropped: without([edit.dropped, write.data[field]].flat(), value),
        };
    }
    if (value === undefined) delete data[field];
    else data[field] = value;
  }
  return {
    ...write,
    data,
    edits: isSame(edits, {}) ? undefined : (edits as Write["edits"]),
  };
}
