// The application's own corrections to a write that is already in the outbox.
import { invalid } from "./errors";
import type { Stores, Write } from "./layout";
import { without } from "./listEdits";
import type { Data, Served } from "./model";
import { encode, isSame, omitting, respelt } from "./values";
import { rowIn, withRealIds } from "./view";

/**
 * The write without the fields `leftOut`, and with what `changes` changes. That may be a whole form, whose other fields
 * have the values of the write, of the row as it was then, or of the row as it is now.
 */
export async function revised(
  stores: Stores,
  { key, forms, nested = [], operations }: Served,
  write: Write,
  changes: Data,
  leftOut: readonly string[] = [],
): Promise<Write> {
  const given = await withRealIds(stores, encode(changes, forms));
  if (key in changes && `${given[key]}` !== `${write.id}`)
    invalid("The key of a write cannot be changed.");
  const [then, now] = [
    write.seen,
    await rowIn(stores, write.model, write.id),
  ].map((row) => respelt({ ...row, ...write.data }, forms)) as [Data, Data];
  const data = omitting(write.data, leftOut);
  const edits = { ...write.edits };
  const ignored = [key, ...(operations[write.method]?.omit ?? [])];
  for (const field in omitting(changes, ignored)) {
    const [value, edit] = [given[field], edits[field]];
    if (isSame(value, then[field]) || isSame(value, now[field])) continue;
    const isList = Array.isArray(value) && nested.includes(field);
    // Nothing says which ids of another list are meant as changes.
    if (isList && write.method === "update" && !(field in write.data))
      invalid(`The write has no ${field}. Change that with an update.`);
    if (isList && edit)
      edits[field] = {
        ...edit,
        dropped: without([edit.dropped, then[field]].flat(), value),
      };
    else delete edits[field];
    if (value === undefined) delete data[field];
    else data[field] = value;
  }
  return {
    ...write,
    data,
    edits: Object.keys(edits).length > 0 ? edits : undefined,
  };
}
