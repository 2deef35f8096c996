// Version 1 named items differently, and its checksum missed some changes of meaning.

import { addToGroup } from "@schemawright/diagnostics";
import { checksumV1 } from "../../checksum/checksumV1";
import type { BaseItem } from "./base";
import type { Conflict } from "./mergeItems";
import type { Item, ItemList } from "./outline";

const KEYED_BY_TEXT =
  /^@(Index|Unique|Check|Exclusion|ForeignKey|Matches|NotEquals|Directive)$/;

function formerName({ name, text }: Item): string {
  if (KEYED_BY_TEXT.test(name)) return `${name} ${checksumV1(text)}`;
  if (/^(export|function|statement) /.test(name))
    return `statement ${checksumV1(text)}`;
  return name
    .replace(/^(?:class |enum |interface |\.(?:static )?)/, "")
    .replace(/^(parameter @\S+) .*/, "$1");
}

const itemsOf = (item: Item | undefined): Item[] =>
  item?.lists.flatMap(({ pieces }) => pieces) ?? [];

/** A method's parts had no `signature` above them. */
const isMethodSignature = ({ name, lists }: Item): boolean =>
  name === "signature" && lists.length > 0;

/** What version 1 would have stored for these items. */
export function formerBaseOf(items: readonly Item[]): BaseItem[] {
  return items.flatMap((item) =>
    isMethodSignature(item)
      ? formerBaseOf(itemsOf(item))
      : {
          name: formerName(item),
          sums: [checksumV1(item.text)],
          items: formerBaseOf(itemsOf(item)),
        },
  );
}

/** Turns a base of version 1 into today's, by finding its items in the file and in the new output. */
export class BaseUpgrade {
  /** Where the two differ in a way that version 1 did not see, so that either may be the one that changed. */
  readonly doubts: Conflict[] = [];

  /** `prefersFresh` settles each doubt as a change of the schema, and otherwise it counts as an edit. */
  constructor(readonly prefersFresh: boolean) {}

  of(former: readonly BaseItem[], mine: ItemList, fresh: ItemList): BaseItem[] {
    return this.#list(former, mine.pieces, fresh.pieces, []);
  }

  #list(
    former: readonly BaseItem[],
    mine: readonly Item[],
    fresh: readonly Item[],
    path: string[],
    unchanged: readonly Item[] = [],
  ): BaseItem[] {
    const [nextMine, nextFresh] = [finderOf(mine), finderOf(fresh)];
    const items = former.flatMap((before) => {
      const [yours, generated] = [nextMine(before), nextFresh(before)];
      // A decorator that was named after its text is found on neither side once both changed it.
      const name = (generated ?? yours)?.name ?? /^@\S+/.exec(before.name)?.[0];
      return name === undefined
        ? []
        : this.#item(before, yours, generated, [...path, name]);
    });
    const [yours, generated] = [mine, fresh].map((list) =>
      list.find(({ name }) => name === "signature"),
    );
    if (!former.some(({ name }) => name === "body") || !(yours ?? generated))
      return items;
    const sums = unchanged
      .filter(isMethodSignature)
      .map(({ text }) => checksumV1(text));
    const method = { name: "signature", sums, items: [...former] };
    return [
      ...items,
      this.#item(method, yours, generated, [...path, "signature"]),
    ];
  }

  #item(
    before: BaseItem,
    mine: Item | undefined,
    fresh: Item | undefined,
    path: string[],
  ): BaseItem {
    const name = path.at(-1)!;
    const [yours, generated] = [mine, fresh].map((item) =>
      item && before.sums.includes(checksumV1(item.text)) ? item : undefined,
    );
    if (mine?.lists.length && fresh?.lists.length) {
      const items = this.#list(
        before.items,
        itemsOf(mine),
        itemsOf(fresh),
        path,
        itemsOf(yours ?? generated),
      );
      return { name, sums: [], items };
    }
    if (yours && generated && yours.sum !== generated.sum)
      this.doubts.push({
        path,
        position: yours.start,
        yours: yours.text,
        generated: generated.text,
      });
    const known = this.prefersFresh
      ? (yours ?? generated)
      : (generated ?? yours);
    return { name, sums: known ? [known.sum] : [], items: [] };
  }
}

/** Hands out each item once, for the stored item of its former name. */
function finderOf(
  items: readonly Item[],
): (before: BaseItem) => Item | undefined {
  const byName = new Map<string, Item[]>();
  for (const item of items) addToGroup(byName, formerName(item), item);
  return ({ name, sums }) => {
    const named = byName.get(name) ?? [];
    const same = named.findIndex(({ text }) => sums.includes(checksumV1(text)));
    return named.splice(Math.max(0, same), 1)[0];
  };
}
