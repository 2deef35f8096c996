// The base of a merge: checksums of what was generated last time, as a manifest stores them and as a tree.

import { checksum } from "../../checksum/checksum";
import type { Piece } from "./listText";
import type { ItemList } from "./outline";

/** A checksum for each item by its path, and an origin for each import. */
export type StoredItems = Record<string, string>;

export interface BaseItem {
  name: string;
  /** One, or one for each branch after a git merge. None stands for text that no longer exists. */
  sums: string[];
  items: BaseItem[];
  /** Only one of two merged branches generated it. */
  isPartial?: boolean;
}

/** The name under which a base keeps the comments that were generated around an item. */
export const NOTES = "notes";

export function notesSum({ lead, trail }: Piece): string | undefined {
  return lead || trail ? checksum(`${lead}\n${trail}`) : undefined;
}

export function storeItems(
  lists: readonly ItemList[],
  prefix = "",
  stored: StoredItems = {},
): StoredItems {
  const counts = new Map<string, number>();
  for (const item of lists.flatMap(({ pieces }) => pieces)) {
    const count = (counts.get(item.name) ?? 0) + 1;
    counts.set(item.name, count);
    const key = item.name.replace(/[%/#]/g, encodeURIComponent);
    const path = `${prefix}/${key}${count > 1 ? `#${count}` : ""}`;
    stored[path] = item.sum;
    const notes = notesSum(item);
    if (notes) stored[`${path}/${NOTES}`] = notes;
    storeItems(item.lists, path, stored);
  }
  return stored;
}

/** The tree of one stored entry, or of those that two merged branches stored. */
export function readBase(entries: readonly StoredItems[]): BaseItem[] {
  const root: BaseItem = { name: "", sums: [], items: [] };
  const byPath = new Map([["", root]]);
  for (const [path, sum] of entries.flatMap((each) => Object.entries(each))) {
    const slash = path.lastIndexOf("/");
    const parent = path[0] === "/" && byPath.get(path.slice(0, slash));
    if (!parent) continue;
    if (!byPath.has(path)) {
      const name = path
        .slice(slash + 1)
        .replace(/#\d+$/, "")
        .replace(/%(25|2F|23)/g, decodeURIComponent);
      const isPartial = entries.some((each) => !Object.hasOwn(each, path));
      byPath.set(path, { name, sums: [], items: [], isPartial });
      parent.items.push(byPath.get(path)!);
    }
    byPath.get(path)!.sums.push(sum);
  }
  return root.items;
}
