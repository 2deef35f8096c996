import type { Served } from "./model";
import { change, type Parts } from "./parts";
import { run } from "./run";
import { putRow, sweep, takeTicket, unlinkRows } from "./serverRows";

/** Brings a model's rows up to date. Each page is stored as it arrives. */
export async function refresh(parts: Parts, table: Served): Promise<void> {
  const { name, key, integration } = table;
  const ticket = await parts.database.write(takeTicket);
  const seen = new Set<string>();
  for (let id: unknown, size = -1; seen.size > size;) {
    ({ size } = seen);
    const { rows } = await run(parts.send, table, "list", { id });
    for (const row of rows) seen.add(`${(id = row[key])}`);
    await change(parts, (stores) =>
      Promise.all(
        rows.map((row) => putRow(stores, table, row[key], row, ticket)),
      ),
    );
    if (!integration.list?.isPaged) break;
  }
  await change(parts, async (stores) => {
    const gone = await sweep(stores, table, ticket, () => true);
    await unlinkRows(stores, parts.tables, name, gone);
  });
}
