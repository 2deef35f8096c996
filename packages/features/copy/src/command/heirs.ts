import type { Catalogue, Named } from "@schemawright/database";
import type { Database } from "../databases/database";
import { keyOfName } from "../engine/links";
import type { Choices } from "./choices";

const named = (id: string): string =>
  `(SELECT json_build_object('schema', nspname, 'name', relname) FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = ${id})`;

/** The nearest first. */
const HEIRS = `WITH RECURSIVE line(parent, heir, depth) AS (
    SELECT inhparent, inhrelid, 1 FROM pg_inherits JOIN pg_class c ON c.oid = inhrelid AND NOT relispartition
    UNION SELECT parent, inhrelid, depth + 1 FROM line JOIN pg_inherits ON inhparent = heir)
  SELECT ${named("parent")} AS parent, ${named("heir")} AS heir FROM line ORDER BY depth, line.parent, line.heir`;

/** In PostgreSQL, a table shows the rows of those that inherit from it. So its masks and its filter are meant for them too. */
export async function passToHeirs(
  source: Database,
  { tables }: Catalogue,
  { masks, filters }: Choices,
): Promise<void> {
  if (source.dialect !== "postgres") return;
  const byName = new Map(tables.map((table) => [keyOfName(table), table]));
  const given = new Map(filters);
  for (const row of await source.query<{ parent: Named; heir: Named }>(HEIRS)) {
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
