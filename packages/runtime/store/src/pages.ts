import { TIMEOUT_MS, type Failure, type Send } from "./client";
import type { Data, Served } from "./model";
import { run, type Request } from "./run";

/** A `@crud` server gives so many rows at most, by default. */
const LARGE_PAGE = 1000;
/** This is for a connection that cannot carry a large page in time. */
const SMALL_PAGE = 100;

/** Reads a list in the order of its keys, after the request's `id`. `onPage` gives true if it knows that no page follows. */
export async function readPages(
  send: Send,
  table: Served,
  request: Request,
  onPage: (rows: Data[], answer: Data) => Promise<unknown>,
): Promise<void> {
  let { id } = request;
  for (let take = table.pageSize ?? LARGE_PAGE; ;) {
    const start = Date.now();
    let page;
    try {
      page = await run(send, table, "list", { ...request, id, take });
    } catch (error) {
      const { code, message } = (error as Failure).rejection ?? error;
      if (Date.now() - start >= TIMEOUT_MS)
        table.pageSize = Math.min(take, SMALL_PAGE);
      if (code !== "LIMIT_EXCEEDED" || take < 2) throw error;
      const most = Number(/page has at most (\d+)/.exec(message)?.[1]);
      // Under any other limit, it is the size of the rows that counts.
      take = most < take ? (table.pageSize = most) : take >> 1;
      continue;
    }
    // Hasura shortens a page to a role's limit without a word, so a short page need not be the last.
    const last = page.rows.at(-1)?.[table.key] ?? id;
    if (
      (await onPage(page.rows, page.answer)) === true ||
      last === id ||
      !table.integration.list?.isPaged
    )
      return;
    id = last;
  }
}
