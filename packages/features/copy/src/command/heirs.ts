import type { Catalogue } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { keyOfName } from "../engine/links";
import type { Choices } from "./choices";

/** In PostgreSQL, a table shows the rows of those that inherit from it. So its masks and its filter are meant for them too. */
export async function passToHeirs(
  source: Database,
  { tables }: Catalogue,
  { masks, filters }: Choices,
): Promise<void> {
  const byName = new Map(tables.map((table) => [keyOfName(table), table]));
  const given = new Map(filters);
  for (const row of await source.heirs()) {
    const [parent, heir] = [row.parent, row.heir].map((each) =>
      byName.get(keyOfName(each)),
    );
    if (!parent || !heir) continue;
    if (given.has(parent))
      filters.set(heir, [...(filters.get(heir) ?? []), ...given.get(parent)!]);
    for (const column of heir.columns) {
      const mask = masks.get(
        parent.columns.find(({ name }) => name === column.name)!,
      );
      if (mask && !masks.has(column)) masks.set(column, mask);
    }
  }
}
