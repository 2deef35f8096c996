import type { BaseItem } from "./base";
import type { Item } from "./outline";

/** One item as the file has it, as it is generated now, and as it was generated before. */
export interface Match {
  mine?: Item;
  fresh?: Item;
  base?: BaseItem;
  /** Another item of the file could as well be the one that was generated. */
  isUncertain?: boolean;
}

/** Decorators of which you and the schema can each add one to the same place. */
const REPEATABLE =
  /^@(Index|Unique|Check|Exclusion|ForeignKey|Matches|NotEquals|Contains|NotContains|Validate|Directive|Extensions|UseGuards|UseMiddleware|UseInterceptors)$/;

/** Pairs the items of one list by name. Without a base, nobody is known to have added anything. */
export function alignItems(
  mine: readonly Item[],
  fresh: readonly Item[],
  base: readonly BaseItem[] | undefined,
): Match[] {
  const groups = new Map<string, Group>();
  const groupOf = ({ name }: { name: string }): Group =>
    groups.get(name) ??
    groups.set(name, { mine: [], fresh: [], base: [] }).get(name)!;
  // Of two equal copies, as a git merge leaves them, the one in the generated place pairs first.
  const before = new Map(
    fresh.map((item, index) => [item.name, fresh[index - 1]?.name]),
  );
  for (const [index, item] of mine.entries()) {
    const copies = groupOf(item).mine;
    const isInPlace = mine[index - 1]?.name === before.get(item.name);
    if (isInPlace && copies.length === 1 && copies[0]!.sum === item.sum)
      copies.unshift(item);
    else copies.push(item);
  }
  for (const item of fresh) groupOf(item).fresh.push(item);
  for (const item of base ?? []) groups.get(item.name)?.base.push(item);
  return [...groups].flatMap(([name, group]) =>
    alignGroup(group, base !== undefined && REPEATABLE.test(name)),
  );
}

/** The items of one name. */
interface Group {
  mine: Item[];
  fresh: Item[];
  base: BaseItem[];
}

function take<T>(list: T[], isWanted: (item: T) => boolean): T | undefined {
  const index = list.findIndex(isWanted);
  return index < 0 ? undefined : list.splice(index, 1)[0];
}

/** Equal texts pair first. What is left of the base was then changed, and pairs in order with what is left of each side. */
function alignGroup(group: Group, canBothAdd: boolean): Match[] {
  const { mine, base } = group;
  const branched = base.filter(({ sums }) => sums.length > 1);
  const agreed: Match[] = [];
  const fresh = group.fresh.filter((item) => {
    const same = take(mine, ({ sum }) => sum === item.sum);
    if (!same) return true;
    const before = take(base, ({ sums }) => sums.includes(item.sum));
    agreed.push({ mine: same, fresh: item, base: before });
    return false;
  });
  const open = base.map((before): Match => {
    const isSame = ({ sum }: Item): boolean => before.sums.includes(sum);
    return {
      base: before,
      mine: take(mine, isSame),
      fresh: take(fresh, isSame),
    };
  });
  // Both sides made the same change.
  for (const match of agreed)
    match.base ??= take(open, (each) => !each.mine && !each.fresh)?.base;

  const edited = open.filter((match) => !match.mine);
  const isUncertain = mine.length > 0 && mine.length !== edited.length;
  for (const match of open) match.fresh ??= fresh.shift();
  for (const match of edited) {
    const likeliest = isUncertain ? mostLike(match.fresh, mine) : mine[0];
    match.mine = take(mine, (item) => item === likeliest);
    match.isUncertain = isUncertain;
  }
  const added = mine.map((item): Match => {
    // Two branches may each have generated a copy.
    const before = branched.find(({ sums }) => sums.includes(item.sum));
    if (before) return { mine: item, base: before };
    return { mine: item, fresh: canBothAdd ? undefined : fresh.shift() };
  });
  return [
    ...agreed,
    ...open,
    ...added,
    ...fresh.map((item) => ({ fresh: item })),
  ];
}

function mostLike(
  model: Item | undefined,
  items: readonly Item[],
): Item | undefined {
  const words = new Set(model?.text.match(/\w+/g));
  const likeness = ({ text }: Item): number =>
    text.match(/\w+/g)?.filter((word) => words.has(word)).length ?? 0;
  return items.toSorted((a, b) => likeness(b) - likeness(a))[0];
}
