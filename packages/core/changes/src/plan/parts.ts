// Which keys, indexes and rules are dropped, renamed and added.

import type { ForeignKey, Indexed, Table, TablePart } from "@schemawright/sql";
import { type ColumnPair, type TablePair } from "../compare/changes";
import { mentions } from "../mentions";
import { pathOf } from "../snapshot/snapshot";
import type { Context } from "./context";

export interface PartChange {
  table: TablePair;
  before?: TablePart;
  after?: TablePart;
  /** It has both, but cannot stay while its columns change or take its new name. */
  isRemade?: boolean;
}

export function partsOf(table: Table): TablePart[] {
  const { primaryKey, uniques, indexes, checks, exclusions, foreignKeys } =
    table;
  return [
    ...(primaryKey ? [{ kind: "primary key" as const, item: primaryKey }] : []),
    ...uniques.map((item) => ({ kind: "unique constraint" as const, item })),
    ...indexes.map((item) => ({ kind: "index" as const, item })),
    ...checks.map((item) => ({ kind: "check" as const, item })),
    ...exclusions.map((item) => ({ kind: "exclusion" as const, item })),
    ...foreignKeys.map((item) => ({ kind: "foreign key" as const, item })),
  ];
}

export function describePart({ kind, item }: TablePart, table: Table): string {
  const path = pathOf(table);
  if ("expression" in item) return `the ${kind} ${item.expression} on ${path}`;
  const name = "isUnique" in item && item.isUnique ? "unique index" : kind;
  const target = "target" in item ? ` to ${pathOf(item.target)}` : "";
  // TypeORM's own names are hashes, which would say nothing.
  const own =
    item.name && !/^[A-Z]+_[\da-f]{26,}$/.test(item.name)
      ? ` ${item.name}`
      : "";
  return `the ${name}${own} on ${path} (${item.columns.join(", ")})${target}`;
}

/** The members of a part that an entity can state. Whatever else a database's part has stays with it. */
type Members = Partial<ForeignKey> & {
  expression?: string;
  where?: string;
  isUnique?: boolean;
  method?: string;
};

function shapeOf(kind: TablePart["kind"], item: Members): string {
  return JSON.stringify([
    kind,
    item.columns,
    item.expression?.trim(),
    item.where,
    Boolean(item.isUnique),
    item.method,
    item.deferrable,
    item.target && pathOf(item.target),
    item.targetColumns,
    item.onDelete,
    item.onUpdate,
  ]);
}

const columnPair = (
  table: TablePair | undefined,
  name: string,
): ColumnPair | undefined =>
  table?.columns.find(({ before }) => before.name === name);

/** An old part in the new names. A column that is dropped has none, so its parts equal no new one. */
function renamedMembers(
  table: TablePair,
  item: Members,
  context: Context,
): Members {
  const inNewNames = (owner: TablePair, names: string[] | undefined) =>
    names?.map((name) => columnPair(owner, name)?.after.name ?? "");
  const target = item.target && context.pairOfOld(item.target);
  const isGone = context.changes.dropped.some(
    (each) => item.target && pathOf(each) === pathOf(item.target),
  );
  return {
    ...item,
    columns: inNewNames(table, item.columns),
    ...(isGone && { targetColumns: [] }),
    ...(target && {
      target: target.after,
      targetColumns: inNewNames(target, item.targetColumns),
    }),
  };
}

/** The old columns that a part lists, or that its SQL may name. */
export function columnsUnder(table: Table, { item }: TablePart): string[] {
  const { columns = [], expression, where }: Members = item;
  if (expression === undefined && where === undefined) return columns;
  return table.columns.flatMap(({ name }) =>
    columns.includes(name) || mentions(expression ?? where, name) ? name : [],
  );
}

export function partChanges(context: Context): PartChange[] {
  const changes = context.tables.flatMap((table) => pairParts(table, context));
  const { alterations, abilities } = context.dialect;
  const isInPlace = alterations.style === "in place";

  /** The server carries a key over a plain change of type, but not SQL over a cast. */
  const isDisturbing = (
    table: TablePair,
    part: TablePart,
    name: string,
  ): boolean => {
    const pair = columnPair(table, name);
    const { expression, where }: Members = part.item;
    const hasSql = mentions(expression ?? where, name);
    if (!pair) return true;
    if (hasSql && pair.before.name !== pair.after.name) return true;
    if (!isInPlace || !context.isRetyped(pair)) return false;
    return hasSql || pair.replacement !== undefined || pair.values.size > 0;
  };
  for (const change of changes) {
    const { table, before, after } = change;
    if (before && after)
      change.isRemade =
        (before.item.name !== after.item.name &&
          !alterations.partRenamer(before.kind)) ||
        columnsUnder(table.before, before).some((name) =>
          isDisturbing(table, before, name),
        );
  }

  const lostKeys = changes.filter(
    ({ before, after, isRemade }) =>
      before &&
      before.kind !== "foreign key" &&
      "columns" in before.item &&
      (!after || isRemade),
  );
  /** A foreign key rests on the types of its columns, and on an index that starts with them. */
  const isShaken = (
    table: TablePair | undefined,
    names: readonly string[],
    needsIndex: boolean,
  ): boolean =>
    names.some((name) => {
      const pair = table?.isSkipped ? undefined : columnPair(table, name);
      return (
        pair &&
        (abilities.indexesForeignKeys
          ? context.isModified(pair)
          : context.isRetyped(pair))
      );
    }) ||
    (needsIndex &&
      lostKeys.some(
        (each) =>
          each.table === table &&
          names.every((name) =>
            (each.before!.item as Indexed).columns
              .slice(0, names.length)
              .includes(name),
          ),
      ));
  for (const change of isInPlace ? changes : []) {
    const { table, before, after } = change;
    if (before?.kind !== "foreign key" || !after) continue;
    const { columns, target, targetColumns } = before.item;
    change.isRemade ||=
      isShaken(table, columns, abilities.indexesForeignKeys) ||
      isShaken(context.pairOfOld(target), targetColumns, true);
  }
  return changes.filter(
    ({ before, after, isRemade }) =>
      isRemade || !before || !after || before.item.name !== after.item.name,
  );
}

function pairParts(table: TablePair, context: Context): PartChange[] {
  const { before, after } = table;
  const { namesPrimaryKeys } = context.dialect.abilities;
  const olds = partsOf(before)
    .filter(({ item }) => !after.unmanagedIndexes?.includes(item.name!))
    .map((part): TablePart =>
      part.kind === "primary key" && !namesPrimaryKeys
        ? { ...part, item: { ...part.item, name: undefined } }
        : part,
    )
    .map((part) => ({
      part,
      shape: shapeOf(part.kind, renamedMembers(table, part.item, context)),
    }));
  const changes: PartChange[] = partsOf(after)
    .filter(({ item }) => !before.unmanagedIndexes?.includes(item.name!))
    .map((part) => ({ table, after: part }));
  for (const needsName of [true, false])
    for (const change of changes) {
      if (change.before) continue;
      const { kind, item } = change.after!;
      const shape = shapeOf(kind, item);
      const at = olds.findIndex(
        (old) =>
          old.shape === shape &&
          (!needsName || old.part.item.name === item.name),
      );
      if (at >= 0) change.before = olds.splice(at, 1)[0]!.part;
    }
  return [...olds.map(({ part }) => ({ table, before: part })), ...changes];
}
