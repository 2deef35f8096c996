import { TIMEOUT_MS, type Failure } from "./client";
import type { Data, Served } from "./model";
import { change, type Parts } from "./parts";
import { run, type Request } from "./run";
import { putRow, sweep, unlinkRows } from "./serverRows";

/** The first is the most that a `@crud` server gives by default. The second is for a connection that cannot carry so much in time. */
const [LARGE_PAGE, SMALL_PAGE] = [1000, 100];

/** One reading of the rows that pass a filter, in the order of their keys. */
export interface Pass {
  where?: Data;
  /** Says whether a local row should be among them, so that it is dropped if it is not. */
  covers?(row: Data): boolean;
  /** The answer has only the rows' keys, so nothing is stored. */
  isKeysOnly?: boolean;
  /** Where an interrupted pass had got to, and the ticket that it began with. */
  resumed?: { after?: unknown; ticket: number };
  extend?: Request["extend"];
  /** Runs once a page is stored, with the last key in it and the rest of its answer. Gives how many rows pass. */
  onPage?(after: unknown, answer: Data): Promise<number>;
}

/** Stores each page as it arrives. */
export async function readPages(
  parts: Parts,
  table: Served,
  ticket: number,
  { where, covers, isKeysOnly, resumed, extend, onPage }: Pass,
): Promise<void> {
  const { name, key, integration, operations } = table;
  const seen = new Set<string>();
  let [id, take] = [resumed?.after, table.pageSize ?? LARGE_PAGE];
  for (let isDone = false; !isDone;) {
    const [start, before] = [Date.now(), seen.size];
    const page = await run(parts.send, table, "list", {
      id,
      where,
      take,
      extend,
    }).catch((error: Failure) => {
      if (Date.now() - start >= TIMEOUT_MS)
        table.pageSize = Math.min(take, SMALL_PAGE);
      if (
        error.rejection?.code !== "LIMIT_EXCEEDED" ||
        take < 2 ||
        !operations.list!.size
      )
        throw error;
      const most = Number(
        /page has at most (\d+)/.exec(error.rejection.message)?.[1],
      );
      // Under any other limit, it is the size of the rows that counts.
      take = most < take ? (table.pageSize = most) : take >> 1;
    });
    if (!page) continue;
    const { rows, answer } = page;
    for (const row of rows) seen.add(`${(id = row[key])}`);
    if (!isKeysOnly)
      await change(parts, (stores) =>
        Promise.all(
          rows.map((row) => putRow(stores, table, row[key], row, ticket)),
        ),
      );
    const count = (await onPage?.(id, answer)) ?? Infinity;
    // Hasura shortens a page to a role's limit without a word, so a short one is the last only if the count agrees.
    isDone =
      !integration.list?.isPaged ||
      seen.size === before ||
      (rows.length < take && seen.size >= count);
  }
  if (covers)
    await change(parts, async (stores) => {
      const gone = await sweep(
        stores,
        table,
        resumed?.ticket ?? ticket,
        (row) => covers(row) && !seen.has(`${row[key]}`),
      );
      await unlinkRows(stores, parts.tables, name, gone);
    });
}
