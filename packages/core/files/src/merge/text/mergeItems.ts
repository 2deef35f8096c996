import { alignItems, type Match } from "./alignItems";
import { arrangeItems } from "./arrangeItems";
import { NOTES, notesSum, type BaseItem } from "./base";
import { applyEdits } from "./edits";
import { commentsOf, joinList, type Piece } from "./listText";
import type { Item, ItemList } from "./outline";
import { againstOwnedStub } from "./stubs";

export interface Conflict {
  /** The names of the items that lead to it. */
  path: string[];
  /** In the file on disk. */
  position: number;
  /** Undefined for a side that removed the item. */
  yours?: string;
  generated?: string;
  /** Taking the generated side could discard code that was never generated. */
  isUncertain?: boolean;
}

type Base = readonly BaseItem[] | undefined;

/** A three-way merge of one file's items. Its result has the generated side of each conflict. */
export class ItemMerger {
  readonly conflicts: Conflict[] = [];
  /** What only the file has, when there is no base to say who wrote it. */
  readonly unattributed: string[][] = [];

  /** The new text of a list, or undefined if it stays as it is. */
  merge(
    mine: ItemList,
    fresh: ItemList,
    base: Base,
    path: string[] = [],
  ): string | undefined {
    // Only the order of enum members and parameters has a meaning worth a conflict.
    const isOrdered = mine.kind === "commas";
    const { matches, isDisputed } = arrangeItems(
      alignItems(mine.pieces, fresh.pieces, base),
      base ?? [],
      isOrdered,
    );
    if (isDisputed && isOrdered) {
      const [yours, generated] = [mine, fresh].map(({ pieces }) =>
        pieces.map(({ name }) => name.replace(/^\./, "")).join(", "),
      );
      const position = mine.start;
      this.conflicts.push({
        path: [...path, "order"],
        position,
        yours,
        generated,
      });
    }

    const before = new Map(
      mine.pieces.map((item, index) => [item, mine.pieces[index - 1]]),
    );
    const pieces: Piece[] = [];
    let previous: Match | undefined;
    let orphans = "";
    let isChanged = false;
    for (const match of matches) {
      const position = match.mine?.start ?? previous?.mine?.end ?? mine.start;
      const text = this.#textOf(match, base !== undefined, path, position);
      const notes = notesOf(match);
      if (text === undefined) {
        if (match.mine && notes === match.mine) orphans += commentsOf(notes);
        if (match.mine && !match.fresh)
          orphans += addedComments(match.mine, match.base) ?? "";
        isChanged ||= match.mine !== undefined;
        continue;
      }
      const staysPut =
        match.mine !== undefined &&
        before.get(match.mine) === previous?.mine &&
        (!previous || previous.mine !== undefined);
      const space = !previous
        ? (mine.pieces[0]?.space ?? (mine.kind === "prefix" ? "" : "\n"))
        : staysPut
          ? match.mine!.space
          : spaceBefore(match, mine, fresh);
      const { lead = "", trail = "" } = notes ?? {};
      pieces.push({ space, lead: setApart(orphans) + lead, text, trail });
      isChanged ||=
        !staysPut || text !== match.mine!.text || notes !== match.mine;
      [previous, orphans] = [match, ""];
    }
    if (!isChanged) return undefined;
    const isEmptyPrefix = mine.kind === "prefix" && pieces.length === 0;
    const tail = isEmptyPrefix
      ? orphans + mine.tail.trimStart()
      : (orphans && `\n${orphans}`) + mine.tail;
    return joinList({ ...mine, pieces, tail });
  }

  /** Undefined when the result does not have the item. */
  #textOf(
    { mine, fresh, base, isUncertain }: Match,
    hasBase: boolean,
    parent: string[],
    position: number,
  ): string | undefined {
    const path = [...parent, (mine ?? fresh ?? base)!.name];
    const isAsBefore = (item: Item | undefined): boolean =>
      item !== undefined && base !== undefined && base.sums.includes(item.sum);
    if (mine?.sum === fresh?.sum) return mine?.text;
    if (isAsBefore(mine)) return fresh?.text;
    if (!mine && (!base || base.isPartial)) return fresh!.text;
    if (!fresh && !base) {
      if (!hasBase) this.unattributed.push(path);
      return mine!.text;
    }
    if (mine && !fresh && addedComments(mine, base) !== undefined)
      return undefined;
    if (mine && fresh && !isUncertain && haveSameLists(mine, fresh))
      return this.#mergeLists(
        mine,
        fresh,
        hasBase ? (base?.items ?? []) : undefined,
        path,
      );
    if (isAsBefore(fresh)) return mine?.text;
    this.conflicts.push({
      path,
      position,
      yours: mine?.text,
      generated: fresh?.text,
      isUncertain,
    });
    return fresh?.text;
  }

  #mergeLists(mine: Item, fresh: Item, given: Base, path: string[]): string {
    const { lists, base } = againstOwnedStub(mine, fresh, given);
    const edits = mine.lists.flatMap((list, index) => {
      const text = this.merge(list, lists[index]!, base, path);
      const [start, end] = [list.start - mine.start, list.end - mine.start];
      return text === undefined ? [] : { start, end, text };
    });
    return applyEdits(mine.text, edits);
  }
}

/** The comments that were put between the parts of a generated item, or undefined if it has other changes. */
function addedComments(
  item: Item,
  base: BaseItem | undefined,
): string | undefined {
  if (base?.sums.includes(item.sum)) return "";
  if (!base) return item.name === "comment" ? `${item.text}\n` : undefined;
  if (item.lists.length === 0) return undefined;
  const comments = item.lists.flatMap(({ head, pieces, tail }) => [
    commentsOf({ lead: head, text: "", trail: tail }),
    ...pieces.flatMap((piece) => {
      const named = base.items.filter(({ name }) => name === piece.name);
      const before =
        named.find(({ sums }) => sums.includes(piece.sum)) ?? named[0];
      return [commentsOf(piece), addedComments(piece, before)];
    }),
  ]);
  return comments.includes(undefined) ? undefined : comments.join("");
}

function haveSameLists(mine: Item, fresh: Item): boolean {
  return mine.lists.length > 0 && mine.lists.length === fresh.lists.length;
}

/** The side whose comments around the item count: the file's, unless they are as they were generated. */
function notesOf({ mine, fresh, base }: Match): Item | undefined {
  if (!mine) return fresh;
  const [yours, generated] = [notesSum(mine), fresh && notesSum(fresh)];
  if (yours === generated) return mine;
  const earlier = base?.items.find(({ name }) => name === NOTES)?.sums ?? [];
  const isAsBefore =
    yours === undefined ? earlier.length === 0 : earlier.includes(yours);
  return isAsBefore ? fresh : mine;
}

/** So that a removed item's comments do not seem to be about the next, nor become its documentation. */
function setApart(comments: string): string {
  return comments && `${comments.replace(/^(\s*)\/\*\*(?!\/)/gm, "$1/*")}\n`;
}

const hasBlankLine = ({ space = "" }: Piece): boolean => /\n\s*\n/.test(space);

/** For an item with a new neighbour: a blank line if it has one on either side, or its siblings do. */
function spaceBefore(
  match: Match,
  mine: ItemList,
  fresh: ItemList,
): string | undefined {
  const models = [
    match.fresh === fresh.pieces[0] ? undefined : match.fresh,
    match.mine === mine.pieces[0] ? undefined : match.mine,
  ].filter((item) => item !== undefined);
  const isSpaced = (models.length > 0 ? models : fresh.pieces.slice(1, 2)).some(
    hasBlankLine,
  );
  return isSpaced ? "\n\n" : undefined;
}
