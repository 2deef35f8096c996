// The rows as the server last gave them. Reads run beside writes, so answers may arrive out of order, and tickets sort them.
import type { Stores } from "./layout";
import { without } from "./listEdits";
import type { Data, Served } from "./model";
import { change, type Changing, type Parts } from "./parts";
import { nameIn } from "./run";
import { isSame } from "./values";
import { rangeOf } from "./view";

/** A read takes its ticket before it asks, and a write when it is answered. So a write wins over every read that it overlaps. */
export async function takeTicket({ meta }: Stores): Promise<number> {
  const ticket = (((await meta.get("ticket")) ?? 0) as number) + 1;
  await meta.put(ticket, "ticket");
  return ticket;
}

/** Stores a row, or that there is none, unless a newer answer has been stored. */
export async function putRow(
  { rows, touch }: Changing,
  { name: model, selections = [] }: Served,
  id: unknown,
  given: Data | undefined,
  ticket: number,
  written: readonly string[] = [],
): Promise<void> {
  const row = given && { ...given };
  // A field that the user may not read is null.
  if (row) for (const each of selections) row[nameIn(each)] ??= null;
  const stored = await rows.get([model, `${id}`]);
  if ((stored?.ticket ?? 0) > ticket) return;
  if (!isSame(stored?.row, row)) touch(model, id);
  // A value stays the user's own until another is seen in its place.
  const own = Object.keys(row ?? {}).filter(
    (field) =>
      written.includes(field) ||
      (stored?.own?.includes(field) && isSame(stored.row![field], row![field])),
  );
  await rows.put({ model, id: `${id}`, row, at: Date.now(), ticket, own });
}

export const putPage = (
  parts: Parts,
  table: Served,
  ticket: number,
  rows: readonly Data[],
): Promise<unknown> =>
  change(parts, (stores) =>
    Promise.all(
      rows.map((row) => putRow(stores, table, row[table.key], row, ticket)),
    ),
  );

/** Drops the rows that no answer has given since `ticket`, of those that it should have. */
export const sweep = (
  parts: Parts,
  { name: model, key }: Served,
  ticket: number,
  wasAsked: (row: Data) => boolean = Boolean,
): Promise<unknown> =>
  change(parts, async ({ rows, touch }) =>
    Promise.all(
      (await rows.getAll(rangeOf(model))).map(
        ({ id, row, ticket: given = 0 }) => {
          if (given >= ticket || (row && !wasAsked(row))) return undefined;
          if (row) touch(model, row[key]);
          return rows.delete([model, id]);
        },
      ),
    ),
  );

/** Takes a removed row out of the lists of ids, which would be refused with it. Gives the single links that lead to it. */
export function unlinked(
  row: Data,
  fields: readonly string[],
  removed: unknown,
): string[] {
  return fields.filter((field) => {
    const value = row[field];
    if (!Array.isArray(value)) return `${value}` === `${removed}`;
    row[field] = without(value, [removed]);
    return false;
  });
}

export const linksTo = ({ links = {} }: Served, model: string): string[] =>
  Object.keys(links).filter((field) => links[field] === model);

/** Follows the user's removal of a row in those that link to it. What becomes of a single link is the server's to say. */
export async function unlinkRows(
  { rows, touch }: Changing,
  tables: ReadonlyMap<string, Served>,
  model: string,
  removed: unknown,
): Promise<void> {
  for (const table of tables.values()) {
    const fields = linksTo(table, model);
    if (fields.length === 0) continue;
    for (const stored of await rows.getAll(rangeOf(table.name))) {
      const row = { ...stored.row };
      const broken = unlinked(row, fields, removed);
      if (!stored.row || (broken.length === 0 && isSame(row, stored.row)))
        continue;
      touch(table.name, row[table.key]);
      await rows.put({
        ...stored,
        row,
        broken: [...broken, ...(stored.broken ?? [])],
      });
    }
  }
}
