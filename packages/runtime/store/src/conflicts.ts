// Finds what someone else has changed under a write, and has the application decide.
import { Failure } from "./client";
import { equalTo, isComparable } from "./filters";
import type { StoredRow, Write } from "./layout";
import { setByServer, type Data, type Served } from "./model";
import { change, type Parts } from "./parts";
import { correctionsIn, revised } from "./revise";
import { putRow, takeTicket } from "./serverRows";
import { amend } from "./settle";
import type { Conflict } from "./types";
import { decode, isObject, isSame, pick, respelt } from "./values";

/** A server takes 50 tests in a filter, and a link counts twice. */
const MOST_TESTS = 25;

/** The filter that a row passes as long as nobody changes what a write has found in it. */
export function conditionOf(table: Served, write: Write, theirs: Data): Data {
  const fields = new Set([
    ...setByServer(table),
    ...Object.keys(write.method === "remove" ? theirs : write.data),
  ]);
  fields.delete(table.key);
  return Object.assign(
    {},
    ...[...fields]
      .filter((field) => field in theirs && isComparable(table, field))
      .slice(0, MOST_TESTS)
      .map((field) => equalTo(table, field, theirs[field])),
  ) as Data;
}

/** The fields of a write, or of the row that it removes, that have neither their old value nor one of the user's. */
export function conflictsOf(
  { forms, nested }: Served,
  { method, base = {}, data, edits = {} }: Write,
  row: Data,
  stored: StoredRow | undefined,
): string[] {
  const own = pick(stored?.row ?? {}, stored?.own ?? []);
  const [theirs, ...harmless] = [row, base, data, own].map((each) => {
    const values = respelt(each, forms);
    // Links have no order, and an id may be given as a number or as text.
    for (const field of nested ?? [])
      values[field] &&= [values[field]].flat().map(String).sort();
    return values;
  }) as [Data, ...Data[]];
  return Object.keys(method === "remove" ? theirs : data).filter(
    (field) =>
      !edits[field] &&
      field in theirs &&
      // Where the write knew no old value, any but null is one that the user has not seen.
      (theirs[field] !== null || base[field] != null) &&
      !harmless.some((each) => isSame(theirs[field], each[field])),
  );
}

/**
 * Asks `onConflict`, and gives the write as that has decided, or throws a `Failure`. The decision is stored before
 * anything is sent, so that a lost answer does not have it merge the same values twice.
 */
export async function decide(
  parts: Parts,
  table: Served,
  write: Write,
  theirs: Data,
  fields: string[],
): Promise<Write> {
  const { seq, model, method, id, base = {}, data } = write;
  const shown = (row: Data) => decode(structuredClone(row), table.forms);
  await change(parts, async (stores) =>
    putRow(stores, table, id, theirs, await takeTicket(stores)),
  );
  const rebased = { ...write, seen: theirs, base: theirs };
  let decided: Write | undefined;
  let message = `Someone else has changed this ${model}.`;
  try {
    const decision = await parts.onConflict!({
      model,
      id: shown(theirs)[table.key],
      method,
      fields,
      base: shown(method === "remove" ? base : pick(base, Object.keys(data))),
      mine: shown(data),
      theirs: shown(theirs),
    } as Conflict);
    if (decision === "mine") decided = rebased;
    else if (decision === "theirs" || isObject(decision)) {
      // Either keeps the row, so a removal becomes an update.
      const [values, leftOut] = isObject(decision)
        ? [decision, []]
        : [{}, fields];
      const update = { ...rebased, method: "update" as const };
      const corrections = await parts.database.read((stores) =>
        correctionsIn(stores, table, update, values, [{ ...theirs, ...data }]),
      );
      const next = revised(table, update, corrections, leftOut);
      const unseen = [...Object.keys(corrections), ...(write.unseen ?? [])];
      decided = { ...next, unseen };
    }
  } catch (error) {
    message += ` onConflict has failed: ${error}`;
  }
  const kept = await change(parts, (stores) => {
    stores.touch(model, id);
    return amend(stores, seq, {
      ...(decided ?? { theirs }),
      isSending: undefined,
    });
  });
  if (kept && decided) return kept;
  throw new Failure("refused", { code: "CONFLICT", message, fields });
}
