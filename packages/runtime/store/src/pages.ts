import { TIMEOUT_MS, type Failure } from "./client";
import type { Data, Probe, Served } from "./model";
import { change, type Parts } from "./parts";
import { run } from "./run";
import { putRow, sweep, takeTicket, unlinkRows } from "./serverRows";
import { rangeOf } from "./view";

/** The first is the most that a `@crud` server gives by default. The second is for a connection that cannot carry so much in time. */
const [LARGE_PAGE, SMALL_PAGE] = [1000, 100];

/** One reading of the rows that pass a filter, in the order of their keys. */
export interface Pass {
  where?: Data;
  /** Says whether a local row should be among them, so that it is dropped if it is not. */
  covers?(row: Data): boolean;
  /** They are asked with each page. */
  probes?: Probe[];
  /** Where an interrupted pass had got to, and the ticket that it began with. */
  resumed?: { after?: unknown; ticket: number };
  /** Runs once a page is stored, with the last key in it. */
  onPage?(answers: unknown[], after: unknown): Promise<unknown>;
}

/** What the passes of one refresh share. */
export interface Refresh {
  parts: Parts;
  table: Served;
  ticket: number;
  read(pass: Pass): Promise<unknown[]>;
  /** The server's rows, as far as they are known here. */
  local(): Promise<Data[]>;
}

/** Hasura wraps a count. */
export const countIn = (answer: unknown): number =>
  (answer as { aggregate?: { count: number } })?.aggregate?.count ??
  (answer as number);

/** Reads and stores the pages of a pass, and gives the answers to its probes that came with the first. */
async function readPages(
  parts: Parts,
  table: Served,
  ticket: number,
  { where, covers, probes = [], resumed, onPage }: Pass,
): Promise<unknown[]> {
  const { name, key, integration, operations, tracking } = table;
  if (tracking) probes = [...probes, [tracking.count, where ?? {}]];
  const seen = new Set<string>();
  let [id, take] = [resumed?.after, table.pageSize ?? LARGE_PAGE];
  let first: unknown[] | undefined;
  for (let isDone = false; !isDone;) {
    const [start, before] = [Date.now(), seen.size];
    const page = await run(parts.send, table, "list", {
      id,
      where,
      take,
      probes,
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
    const { rows, answers } = page;
    first ??= answers;
    for (const row of rows) seen.add(`${(id = row[key])}`);
    await change(parts, (stores) =>
      Promise.all(
        rows.map((row) => putRow(stores, table, row[key], row, ticket)),
      ),
    );
    await onPage?.(first, id);
    // Hasura shortens a page to a role's limit without a word, so a short one is the last only if the count agrees.
    isDone =
      !integration.list?.isPaged ||
      seen.size === before ||
      (rows.length < take && seen.size >= countIn(answers.at(-1)));
  }
  if (covers)
    await change(parts, async (stores) => {
      const gone = await sweep(
        stores,
        table,
        resumed?.ticket ?? ticket,
        covers,
      );
      await unlinkRows(stores, parts.tables, name, gone);
    });
  return first!;
}

export async function beginRefresh(
  parts: Parts,
  table: Served,
): Promise<Refresh> {
  const { database } = parts;
  const ticket = await database.write(takeTicket);
  return {
    parts,
    table,
    ticket,
    read: (pass) => readPages(parts, table, ticket, pass),
    local: async () =>
      (
        await database.read(({ rows }) => rows.getAll(rangeOf(table.name)))
      ).flatMap(({ row }) => (row ? [row] : [])),
  };
}
