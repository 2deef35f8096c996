import { addToGroup } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import type { Link } from "../engine/step";

/** Finds the columns that hold the same values through foreign keys and inheritance, or only those that refer to a column. */
export function relatives(
  links: readonly Link[],
  heirs: ReadonlyMap<Column, readonly Column[]>,
): (start: Column, isDownOnly: boolean) => Set<Column> {
  const [children, parents] = [
    new Map<Column, Column[]>(),
    new Map<Column, Column[]>(),
  ];
  for (const { child, parent } of links.flatMap(({ joins }) => joins)) {
    addToGroup(children, parent, child);
    addToGroup(parents, child, parent);
  }
  return (start, isDownOnly) => {
    const found = new Set([start]);
    for (const column of found)
      for (const next of isDownOnly
        ? [heirs, children]
        : [heirs, children, parents])
        for (const each of next.get(column) ?? []) found.add(each);
    return found;
  };
}
