const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  (name) => name.toLowerCase(),
  (name) => name.toLowerCase().replaceAll("_", ""),
];

/** By its name, or else the only one whose name differs just in case and underscores, as `AlbumId` and `album_id` do. */
export function findNamed<Item extends { name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  for (const spell of SPELLINGS) {
    const found = items.filter((each) => spell(each.name) === spell(name));
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}

/** What each of `ours` is among `theirs`. An exact name takes its match first, and no match is given twice. */
export function pairByName<Item extends { name: string }>(
  ours: readonly Item[],
  theirs: readonly Item[],
): Map<Item, Item> {
  const byName = new Map(theirs.map((each) => [each.name, each]));
  const pairs = new Map<Item, Item>();
  for (const each of ours) {
    const exact = byName.get(each.name);
    if (exact) pairs.set(each, exact);
  }
  const taken = new Set(pairs.values());
  const [left, free] = [
    ours.filter((each) => !pairs.has(each)),
    theirs.filter((each) => !taken.has(each)),
  ];
  for (const each of left) {
    const match = findNamed(free, each.name);
    if (match && findNamed(left, match.name) === each) pairs.set(each, match);
  }
  return pairs;
}
