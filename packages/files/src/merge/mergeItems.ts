import type { Edit } from "./edits";
import type { Item, ItemList } from "./outline";

export interface Conflict {
  path: string;
  /** In the file on disk. */
  position: number;
  /** Undefined for a side that removed the item. */
  yours?: string;
  generated?: string;
}

/** A three-way merge of one file's items, as edits to the text on disk. */
export class ItemMerger {
  readonly edits: Edit[] = [];
  readonly conflicts: Conflict[] = [];
  /** What only the file has, when there is no base to say who wrote it. */
  readonly unattributed: string[] = [];

  constructor(
    readonly yours: string,
    readonly generated: string,
    /** The checksums of what was generated last time, if they are known. */
    readonly base: Readonly<Record<string, string>> | undefined,
  ) {}

  merge(mine: ItemList, fresh: ItemList, prefix = ""): void {
    const [existing, wanted] = [mine, fresh].map(
      ({ items }) => new Map(items.map((item) => [item.key, item])),
    );
    let previous: Item | undefined;
    for (const item of fresh.items) {
      const path = `${prefix}/${item.key}`;
      const current = existing!.get(item.key);
      const before = this.base?.[path];
      if (current) this.#update((previous = current), item, path);
      else if (before === undefined) this.#insert(item, previous, mine);
      else if (before !== item.sum)
        this.#conflict(path, previous?.end ?? mine.start, undefined, item);
    }
    for (const item of mine.items.filter(({ key }) => !wanted!.has(key))) {
      const path = `${prefix}/${item.key}`;
      const before = this.base?.[path];
      if (before === item.sum) this.#remove(item, mine);
      else if (before !== undefined)
        this.#conflict(path, item.start, item, undefined);
      else if (!this.base) this.unattributed.push(path);
    }
  }

  #update(current: Item, item: Item, path: string): void {
    const before = this.base?.[path];
    if (current.sum === item.sum || before === item.sum) return;
    if (current.sum === before)
      this.edits.push({
        start: current.start,
        end: current.end,
        text: this.generated.slice(item.start, item.end),
      });
    else if (
      item.lists.length > 0 &&
      item.lists.length === current.lists.length
    )
      item.lists.forEach((inner, index) =>
        this.merge(current.lists[index]!, inner, path),
      );
    // A generated body only ever throws, so one that differs is the user's.
    else if (item.key !== "body")
      this.#conflict(path, current.start, current, item);
  }

  #insert(
    item: Item,
    previous: Item | undefined,
    { start, separator }: ItemList,
  ): void {
    const text = this.generated.slice(item.start, item.end);
    if (!previous)
      return void this.edits.push({
        start,
        end: start,
        text: `${separator === "\n\n" ? "\n" : ""}${text}${separator}`,
      });
    // A comment at the end of the line stays with the item that it is on.
    const end =
      previous.end +
      (separator === ","
        ? 0
        : /^[ \t]*(\/\/.*)?/.exec(this.yours.slice(previous.end))![0].length);
    const isTight =
      separator === "\n\n" &&
      !/\n\s*\n\s*$/.test(
        this.generated.slice(Math.max(0, item.start - 40), item.start),
      );
    this.edits.push({
      start: end,
      end,
      text: (separator === "," ? ",\n" : isTight ? "\n" : separator) + text,
    });
  }

  #remove({ start, end }: Item, { separator }: ItemList): void {
    const rest = (
      separator === "," ? /^\s*,?[ \t]*(\r?\n)?/ : /^[ \t]*(\r?\n)?/
    ).exec(this.yours.slice(end))![0];
    this.edits.push({ start, end: end + rest.length, text: "" });
  }

  #conflict(
    path: string,
    position: number,
    current: Item | undefined,
    item: Item | undefined,
  ): void {
    this.conflicts.push({
      path,
      position,
      yours: current && this.yours.slice(current.start, current.end),
      generated: item && this.generated.slice(item.start, item.end),
    });
  }
}
