// One attempt at one write.
import { Failure, type Send } from "./client";
import { conditionOf, conflictsOf, decide } from "./conflicts";
import { operator } from "./filters";
import { temporaryIdsIn } from "./ids";
import type { Write } from "./layout";
import { mergedLists } from "./listEdits";
import type { Data, Served } from "./model";
import type { Parts } from "./parts";
import { run } from "./run";
import { amend, DEPENDS, missing } from "./settle";
import { isSame } from "./values";

/** How often a row may change between its reading and the write, before the attempt counts as failed. */
const MOST_ROUNDS = 10;
/** The server has applied an earlier attempt, which had other lists or another condition. */
const ARRIVED = "KEY_REUSED";

/** The row as the server has it now, with each list that the write edits. */
async function current(
  send: Send,
  table: Served,
  { id, model, edits = {}, get }: Write,
): Promise<Data> {
  const nested = Object.keys(edits);
  const isHeld = nested.every((field) => table.nested?.includes(field));
  const reader = isHeld ? table : { ...table, nested, operations: { get } };
  const [row] = (await run(send, reader, "get", { id })).rows;
  if (row && nested.every((field) => row[field] !== undefined)) return row;
  throw missing(model);
}

/** Sends a write's mutation, and gives the row that the server answers with, if any. */
async function mutate(
  { database, send }: Parts,
  table: Served,
  write: Write,
  theirs?: Data,
  where?: Data,
): Promise<Data | undefined> {
  const { seq, method, model, idempotencyKey } = write;
  const data = { ...write.data, ...(theirs && mergedLists(theirs, write)) };
  const isNew = method === "insert" && temporaryIdsIn(write.id).length > 0;
  const id = isNew ? void delete data[table.key] : write.id;
  // From here on, a discard knows that it comes too late.
  if (
    !(await database.write((stores) => amend(stores, seq, { isSending: true })))
  )
    throw new Failure("offline");
  const request = { id, data, idempotencyKey, where };
  const { rows, isFound } = await run(send, table, method, request).catch(
    (error: unknown) => {
      // An integration's own function has thrown, and would again.
      throw error instanceof Failure
        ? error
        : new Failure("refused", { code: "REJECTED", message: `${error}` });
    },
  );
  if (!isFound) throw missing(model);
  return rows[0];
}

const codeOf = (error: unknown): string =>
  error instanceof Failure && error.kind === "refused"
    ? error.rejection.code
    : "";

/** Where conflicts count, this reads the row, compares it here, and sends the write on the condition that it stays so. */
async function attempt(
  parts: Parts,
  table: Served,
  write: Write,
): Promise<Data | undefined> {
  const { key, operations } = table;
  const isChecked = parts.onConflict && write.base && operations.get;
  const isConditional = () => isChecked && operations[write.method]?.filter;
  // A retry or a decision may have left nothing to send.
  const isEmpty = () =>
    write.method === "update" && isSame(write.data, {}) && operations.get;
  if (!isChecked && !write.edits && !isEmpty())
    return mutate(parts, table, write);

  /** Sends the write on a condition that no row passes. That changes nothing, and gives the code of the refusal. */
  const probe = async () =>
    isConditional() &&
    mutate(parts, table, write, undefined, {
      [key]: operator(table, "in", []),
    }).catch((error: unknown) => {
      if (!codeOf(error)) throw error;
      return codeOf(error);
    });

  let refused: Data | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const theirs = await current(parts.send, table, write).catch(
      async (error: unknown) => {
        // A user who is not logged in may see no row, and only a mutation tells why.
        if (codeOf(error)) await probe();
        throw error;
      },
    );
    if (isEmpty()) return theirs;
    const stored = await parts.database.read(({ rows }) =>
      rows.get([write.model, `${write.id}`]),
    );
    const fields = isChecked ? conflictsOf(table, write, theirs, stored) : [];
    if (fields.length > 0) {
      // Their change may have followed an attempt that arrived, and whose answer was lost.
      if (write.isSending !== undefined && (await probe()) === ARRIVED) {
        const unseen = [...fields, ...(write.unseen ?? [])];
        await parts.database.write((stores) =>
          amend(stores, write.seq, { unseen }),
        );
        return theirs;
      }
      write = await decide(parts, table, write, theirs, fields);
      continue;
    }
    const condition = isConditional() && conditionOf(table, write, theirs);
    // If the row is as it was, the database cannot match a value as it shows it, or the refusal had another reason.
    const where =
      condition && !isSame(condition, refused) ? condition : undefined;
    try {
      return await mutate(parts, table, write, theirs, where);
    } catch (error) {
      const code = codeOf(error);
      if (code === ARRIVED) return theirs;
      // A row that is still there has not been removed, whatever the server calls that.
      if (
        condition &&
        !where &&
        code === "NOT_FOUND" &&
        write.method === "remove"
      )
        (error as Failure).rejection.code = "FORBIDDEN";
      if (!where || !/CONFLICT|NOT_FOUND/.test(code)) throw error;
      refused = where;
    }
  }
  throw new Failure("failed", {
    code: "CONFLICT",
    message: "The row keeps changing.",
  });
}

/** Gives the row that the server answers with, if any, or throws a `Failure`. */
export async function deliver(
  parts: Parts,
  write: Write,
): Promise<Data | undefined> {
  const { method, model, id, data, wasLocal } = write;
  const own = method === "insert" ? `${id}` : undefined;
  if (temporaryIdsIn([id, data]).some((each) => each !== own))
    throw new Failure("refused", DEPENDS);
  try {
    return await attempt(parts, parts.tables.get(model)!, write);
  } catch (error) {
    if (wasLocal && codeOf(error) === "NOT_FOUND") return undefined;
    throw error;
  }
}
