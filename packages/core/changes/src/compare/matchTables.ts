// Which old table or column is which new one. A rename is stated, or follows from a name that has stayed.

import { addToGroup, didYouMean, fail } from "@schemawright/diagnostics";
import { defaultTableName } from "@schemawright/tables";
import {
  pathOf,
  referenceOf,
  type FieldName,
  type MappedColumn,
  type MappedTable,
  type Snapshot,
} from "../snapshot/snapshot";
import type { Carry, Changes, TablePair } from "./changes";
import type { Decider } from "./decisions";
import { fieldNames, isNamed, memberLabels, tableLabels } from "./labels";

/** Pairs old items with new ones, each at most once. */
class Matching<Item> {
  readonly pairs = new Map<Item, Item>();
  readonly olds: Set<Item>;
  readonly news: Set<Item>;

  constructor(olds: readonly Item[], news: readonly Item[]) {
    [this.olds, this.news] = [new Set(olds), new Set(news)];
  }

  pair(old: Item, next: Item): void {
    this.pairs.set(old, next);
    this.olds.delete(old);
    this.news.delete(next);
  }

  /** Items that share a key are paired in their order. */
  by(
    keysOfOld: (item: Item) => readonly string[],
    keysOfNew = keysOfOld,
  ): void {
    const byKey = new Map<string, Item[]>();
    for (const next of this.news)
      for (const key of keysOfNew(next)) addToGroup(byKey, key, next);
    for (const old of this.olds) {
      const next = keysOfOld(old)
        .flatMap((key) => byKey.get(key) ?? [])
        .find((each) => this.news.has(each));
      if (next) this.pair(old, next);
    }
  }
}

function refuseRename(
  { from, to }: { from: string; to: string },
  free: readonly string[],
): never {
  fail(
    "invalid-option",
    `--rename ${from}=${to}: the new schema has no ${to} that could take these values.`,
    { fix: didYouMean(to, free) },
  );
}

export function matchTables(
  before: Snapshot,
  after: Snapshot,
  decider: Decider,
): Changes {
  const isTable = ({ kind }: MappedTable): boolean => kind === "table";
  const tables = new Matching(
    before.tables.filter(isTable),
    after.tables.filter(isTable),
  );
  const free = (): string[] => tableLabels(...tables.news);
  const stated = [...decider.decisions.renames.keys()];

  for (const old of tables.olds) {
    if (old.linkedBy) continue;
    // A database knows no types, so there a type's name stands for the table that it would have.
    const implied = old.entity
      ? []
      : stated.filter((name) => defaultTableName(name) === old.name);
    const rename = decider.rename([...tableLabels(old), ...implied]);
    if (!rename) continue;
    const news = [...tables.news];
    const next =
      news.find(({ entity }) => entity === rename.to) ??
      news.find((each) => tableLabels(each).includes(rename.to)) ??
      refuseRename(rename, free());
    if (implied.includes(rename.from)) old.entity = rename.from;
    tables.pair(old, next);
  }
  const byPath = (table: MappedTable): string[] => [pathOf(table)];
  tables.by((table) => (table.linkedBy ? [] : byPath(table)));
  tables.by(({ entity }) => (entity ? [entity] : []));

  const newEntities = new Map(
    [...tables.pairs].map(([old, next]) => [old.entity, next.entity]),
  );
  /** The field as the new schema calls it. */
  const renamed = ({ entity, field }: FieldName): string => {
    const owners = [entity, newEntities.get(entity) ?? entity];
    const to = decider.rename(memberLabels(owners, [field]))?.to ?? field;
    return `${newEntities.get(entity)}.${to.replace(`${owners[1]}.`, "")}`;
  };
  const linkNames = ({ linkedBy = [] }: MappedTable): string[] =>
    linkedBy.map(({ entity, field }) => `${entity}.${field}`);
  const renamedLinks = ({ linkedBy = [] }: MappedTable): string[] =>
    linkedBy.map(renamed);
  const isRenamedLink = (old: MappedTable): boolean =>
    renamedLinks(old).some(
      (name, at) => !name.endsWith(`.${old.linkedBy![at]!.field}`),
    );
  tables.by((old) => (isRenamedLink(old) ? renamedLinks(old) : []), linkNames);
  for (const old of tables.olds)
    if (isRenamedLink(old))
      refuseRename(
        { from: linkNames(old)[0]!, to: renamedLinks(old)[0]! },
        free(),
      );
  tables.by(renamedLinks, linkNames);
  tables.by(byPath);

  const carries: Carry[] = [];
  const pairs = [...tables.pairs].map(([old, next]) => {
    // The other field may own the join table now.
    const at = renamedLinks(old).findIndex((name) =>
      linkNames(next).includes(name),
    );
    const isFlipped =
      at >= 0 && linkNames(next).indexOf(renamedLinks(old)[at]!) !== at;
    return matchColumns(old, next, isFlipped, {
      decider,
      ignoresCase: after.dialect.abilities.ignoresCaseInColumnNames,
      newLinks: [...tables.news].filter(({ linkedBy }) => linkedBy),
      carries,
    });
  });
  return {
    before,
    after,
    pairs,
    created: [...tables.news].filter(({ isUnmanaged }) => !isUnmanaged),
    dropped: [...tables.olds].filter(
      (old) => !old.isUnmanaged || decider.isDropped(tableLabels(old)),
    ),
    carries,
    questions: decider.questions,
  };
}

interface Context {
  decider: Decider;
  ignoresCase: boolean;
  newLinks: readonly MappedTable[];
  carries: Carry[];
}

function matchColumns(
  before: MappedTable,
  after: MappedTable,
  isFlipped: boolean,
  { decider, ignoresCase, newLinks, carries }: Context,
): TablePair {
  const columns = new Matching(before.columns, after.columns);
  const owners = tableLabels(before, after);
  const listNamed = (
    name: string,
  ): Pick<Carry, "link" | "side"> | undefined => {
    for (const link of newLinks) {
      const at = link.linkedBy!.findIndex(
        ({ entity, field }) =>
          entity === after.entity && isNamed(name, owners, [field]),
      );
      if (at >= 0) return { link, side: at === 0 ? "owner" : "target" };
    }
    return undefined;
  };
  const lists = new Map<MappedColumn, Pick<Carry, "link" | "side">>();

  for (const old of columns.olds) {
    const rename = decider.rename(memberLabels(owners, fieldNames(old)));
    if (!rename) continue;
    const list = listNamed(rename.to);
    const next = [...columns.news].find((each) =>
      isNamed(rename.to, owners, fieldNames(each)),
    );
    if (next) columns.pair(old, next);
    else if (list) lists.set(old, list);
    else refuseRename(rename, fieldNames(...columns.news));
  }
  // A join table's columns are named after tables, so their names say less than their sides.
  columns.by(
    ({ side }) => (side ? [String((side === "owner") !== isFlipped)] : []),
    ({ side }) => (side ? [String(side === "owner")] : []),
  );
  columns.by(({ name }) => [ignoresCase ? name.toLowerCase() : name]);
  columns.by(({ fields = [] }) => fields);
  for (const old of columns.olds)
    for (const field of referenceOf(before, old) && !lists.has(old)
      ? (old.fields ?? [])
      : []) {
      const list = listNamed(field);
      if (list) lists.set(old, list);
    }

  const pair: TablePair = {
    before,
    after,
    isSkipped: Boolean(after.isUnmanaged),
    columns: [...columns.pairs].map(([old, next]) => ({
      before: old,
      after: next,
      conversion: { kind: "same" },
      values: new Map(),
    })),
    added: [...columns.news].map((column) => ({ column })),
    dropped: [...columns.olds],
  };
  for (const [column, { link, side }] of lists) {
    const carry = carries.find(
      (each) => each.link === link && each.side === side,
    );
    if (carry) carry.columns.push(column);
    else carries.push({ from: pair, columns: [column], link, side });
  }
  return pair;
}
