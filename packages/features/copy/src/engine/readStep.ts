import { chunksOf } from "../databases/batches";
import type { Database } from "../databases/database";
import type { Row } from "../values/value";
import type { Pair, Step } from "./step";
import { keep } from "./subset";

export interface Reading {
  source: Database;
  /** The most identities in one query. */
  chunkSize: number;
  /** By primary key. That costs time, and only users' code could tell. */
  isOrdered?: boolean;
}

interface Read extends Pick<Step, "name" | "from" | "chunkSize"> {
  columns: readonly Pick<Pair, "from">[];
}

function orderOf({ source, isOrdered }: Reading, { from }: Read): string {
  return isOrdered && from.primaryKey
    ? ` ORDER BY ${source.list(from.primaryKey.columns, "t.")}`
    : "";
}

/** What follows the fields in each query for a step's rows. */
export function* queriesFor(
  reading: Reading,
  step: Read,
  ids: Iterable<string> | undefined,
): Iterable<string> {
  const { source } = reading;
  const { chunkSize = reading.chunkSize } = step;
  const [from, order] = [
    `FROM ${source.rowsOf(step.from)} t`,
    orderOf(reading, step),
  ];
  if (!ids) yield from + order;
  for (const chunk of chunksOf(ids ?? [], chunkSize))
    yield `${from} WHERE ${source.among(step.from, "t", chunk)}${order}`;
}

/** The identities of a subset's rows, or of all, in the order in which they are to be read. */
export async function orderedIds(
  reading: Reading,
  step: Read,
  subset?: ReadonlySet<string>,
): Promise<Set<string>> {
  const { source } = reading;
  const ids = new Set<string>();
  const fields = [{ sql: source.identity(step.from, "t") }];
  for (const rest of queriesFor(reading, step, undefined))
    for await (const rows of source.read(fields, rest))
      for (const [id] of rows as [string][])
        if (subset?.has(id) ?? true) keep(step, ids, id);
  return ids;
}

/** Gives each chunk once its query has ended, so that the connection is free meanwhile. */
export async function* wholeChunks(
  reading: Reading,
  step: Read,
  ids: Iterable<string>,
): AsyncIterable<{ rows: Row[]; ids: string[] }> {
  const { source } = reading;
  const fields = [
    ...source.fieldsOf(step.columns.map(({ from }) => from)),
    { sql: source.identity(step.from, "t") },
  ];
  for (const rest of queriesFor(reading, step, ids)) {
    const batches: Row[][] = [];
    for await (const batch of source.read(fields, rest)) batches.push(batch);
    const rows = batches.flat();
    yield { rows, ids: rows.map((row) => row.pop() as string) };
  }
}

export async function countRows(
  { source, chunkSize }: Reading,
  { from }: Read,
  ids: ReadonlySet<string> | undefined,
): Promise<number> {
  if (!ids) return source.count(from);
  // In MySQL, equal rows of a table with no key have one identity.
  if (from.primaryKey) return ids.size;
  let rows = 0;
  for (const chunk of chunksOf(ids, chunkSize))
    rows += await source.count(from, source.among(from, "t", chunk));
  return rows;
}
