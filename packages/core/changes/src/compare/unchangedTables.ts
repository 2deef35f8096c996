import { pathOf, type MappedTable } from "../snapshot/snapshot";
import type { TablePair } from "./changes";

type Members = Record<string, unknown>;

/** A stored snapshot leaves out what is false or empty. Pairing items by name, as `findDifferences` does, would take ten times as long. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" && typeof b !== "object")
    return (a ?? false) === (b ?? false);
  const [old, next] = [a ?? {}, b ?? {}] as [Members, Members];
  for (const key in old) if (!isSame(old[key], next[key])) return false;
  for (const key in next)
    if (!(key in old) && !isSame(undefined, next[key])) return false;
  return true;
}

/** Most migrations change few tables. This skips each that is as it was, unless it refers to one whose key may change. */
export function skipUnchanged(pairs: readonly TablePair[]): void {
  const same = new Set(
    pairs.filter(({ before, after }) => isSame(before, after)),
  );
  const steady = new Set([...same].map(({ before }) => pathOf(before)));
  const shakenLinks = (table: MappedTable): string[] =>
    [
      ...table.foreignKeys,
      ...table.columns.flatMap(({ name, unchecked = [] }) =>
        unchecked.map((link) => ({ columns: [name], target: link.table })),
      ),
    ].flatMap(({ columns, target }) =>
      steady.has(pathOf(target)) ? [] : columns,
    );
  for (let size = -1; size !== steady.size;) {
    size = steady.size;
    for (const pair of same) {
      const { primaryKey, uniques, indexes } = pair.before;
      const links = shakenLinks(pair.before);
      pair.isSkipped = links.length === 0 || Boolean(pair.after.isUnmanaged);
      // A link that is a key too passes a change on.
      const keys = [
        primaryKey,
        ...uniques,
        ...indexes.filter(({ isUnique }) => isUnique),
      ];
      if (keys.some((key) => key?.columns.some((name) => links.includes(name))))
        steady.delete(pathOf(pair.before));
    }
  }
}
