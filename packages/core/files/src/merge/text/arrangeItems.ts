import type { Match } from "./alignItems";
import type { BaseItem } from "./base";
import type { Item } from "./outline";

export interface Arrangement {
  matches: Match[];
  /** You and the schema each put the items in another order. */
  isDisputed: boolean;
}

/** Orders one list: as the file has it, unless only the schema moved something or `prefersFresh` settles a dispute. */
export function arrangeItems(
  matches: readonly Match[],
  base: readonly BaseItem[],
  prefersFresh: boolean,
): Arrangement {
  const inOrderOf = (side: "mine" | "fresh"): Match[] =>
    matches
      .filter((match) => match[side])
      .sort((a, b) => (a[side] as Item).start - (b[side] as Item).start);
  const [mine, fresh] = [inOrderOf("mine"), inOrderOf("fresh")];
  const places = new Map(base.map((item, index) => [item, index]));
  const common = (list: Match[]): number[] =>
    list.flatMap((match) =>
      match.mine && match.fresh && match.base ? places.get(match.base)! : [],
    );
  const isMoved = (list: Match[]): boolean =>
    common(list).some((place, index, all) => place < all[index - 1]!);

  const isDisputed =
    isMoved(mine) &&
    isMoved(fresh) &&
    common(mine).join() !== common(fresh).join();
  const followsFresh =
    isMoved(fresh) && (!isMoved(mine) || (isDisputed && prefersFresh));
  return {
    matches: followsFresh ? weave(fresh, mine) : weave(mine, fresh),
    isDisputed,
  };
}

/** `leading` in its order, with each item that only `other` has after the one that it follows there. */
function weave(leading: readonly Match[], other: readonly Match[]): Match[] {
  const first: Match[] = [];
  const followers = new Map(leading.map((match) => [match, [] as Match[]]));
  let place = first;
  for (const match of other) {
    if (followers.has(match)) place = followers.get(match)!;
    else place.push(match);
  }
  return first.concat(
    leading.flatMap((match) => [match, ...followers.get(match)!]),
  );
}
