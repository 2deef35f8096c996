// One attempt at one write.
import { Failure, type Send } from "./client";
import type { Write } from "./layout";
import { temporaryIdsIn } from "./ids";
import { mergedLists } from "./listEdits";
import type { Data, Served } from "./model";
import type { Parts } from "./parts";
import { run } from "./run";
import { amend, DEPENDS, missing } from "./settle";

const hasTemporaryKey = ({ method, id }: Write): boolean =>
  method === "insert" && temporaryIdsIn(id).length > 0;

/** The row as the server has it now, with each list that the write edits. */
async function current(send: Send, table: Served, write: Write): Promise<Data> {
  const { id, model, edits, get } = write;
  const nested = Object.keys(edits!);
  const isHeld = nested.every((field) => table.nested?.includes(field));
  const reader = isHeld ? table : { ...table, nested, operations: { get } };
  const [row] = (await run(send, reader, "get", { id })).rows;
  if (row && nested.every((field) => row[field] !== undefined)) return row;
  throw new Failure("refused", missing(model));
}

/** Gives the row that the server answers with, if any, or throws a `Failure`. */
export async function deliver(
  { database, send, tables }: Parts,
  write: Write,
): Promise<Data | undefined> {
  const table = tables.get(write.model)!;
  const { method, model, idempotencyKey, edits, wasLocal } = write;
  const data = { ...write.data };
  const id = hasTemporaryKey(write) ? void delete data[table.key] : write.id;
  if (temporaryIdsIn([id, data]).length > 0)
    throw new Failure("refused", DEPENDS);
  // A retry may have left nothing to send.
  if (write.base && method === "update" && Object.keys(data).length === 0)
    return undefined;
  const row = edits && (await current(send, table, write));
  if (row) Object.assign(data, mergedLists(row, write));
  // From here on, a discard knows that it comes too late.
  const isKept = await database.write((stores) =>
    amend(stores, write.seq, () => ({ isSending: true })),
  );
  if (!isKept) throw new Failure("offline");
  try {
    const sent = { id, data, idempotencyKey };
    const { rows, isFound } = await run(send, table, method, sent);
    if (isFound || wasLocal) return rows[0];
  } catch (error) {
    if (!(error instanceof Failure))
      throw new Failure("refused", { code: "REJECTED", message: `${error}` });
    const { code } = error.rejection;
    // Its lists have changed since an attempt that did arrive.
    if (row && code === "KEY_REUSED") return row;
    if (method !== "remove" || code !== "NOT_FOUND") throw error;
    if (wasLocal) return undefined;
  }
  throw new Failure("refused", missing(model));
}
