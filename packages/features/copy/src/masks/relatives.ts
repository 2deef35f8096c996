import type { Column, Table } from "@schemawright/sql";
import { keyOfName } from "../engine/links";
import type { Link } from "../engine/step";

/** Finds the columns that hold the same values through foreign keys, or only those that refer to a column. */
export function relatives(
  tables: readonly Table[],
  links: readonly Link[],
): (start: Column, isDownOnly: boolean) => Set<Column> {
  const byName = new Map(tables.map((table) => [keyOfName(table), table]));
  const join = (
    child: Table,
    own: string[],
    parent: Table | undefined,
    far: string[],
  ) =>
    own.map((name, at) => ({
      child: child.columns.find((each) => each.name === name),
      parent: parent?.columns.find((each) => each.name === far[at]),
    }));
  const joins = [
    ...tables.flatMap((table) =>
      table.foreignKeys.flatMap((key) =>
        join(
          table,
          key.columns,
          byName.get(keyOfName(key.target)),
          key.targetColumns,
        ),
      ),
    ),
    ...links.flatMap((link) =>
      join(link.child.from, link.columns, link.parent.from, link.parentColumns),
    ),
  ];
  return (start, isDownOnly) => {
    const found = new Set([start]);
    for (const column of found)
      for (const { child, parent } of joins) {
        if (child && parent === column) found.add(child);
        if (parent && child === column && !isDownOnly) found.add(parent);
      }
    return found;
  };
}
