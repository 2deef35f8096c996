// TypeORM gives a join table its key, an index on each side, and nothing else. Only a table with just that can be one.

import type { Index } from "@schemawright/sql";
import type { JoinColumn, JoinTable } from "@schemawright/tables";
import { placeIn } from "../facts";
import { extraOf } from "./beyondTypeorm";
import { primaryKeyName } from "./columns";
import { constraintName, type Reference } from "./references";
import type { TableDraft } from "./tableDraft";

export interface DraftJoinTable {
  draft: TableDraft;
  /** The owner first. */
  sides: [Reference, Reference];
}

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.join("\0") === b.join("\0");

function indexOf({ key, from }: Reference): Index | undefined {
  return from.table.indexes.find(
    (index) =>
      isSameList(index.columns, key.columns) &&
      index.method === "btree" &&
      !(index.isUnique || index.where || index.parts || extraOf(index)),
  );
}

export function asJoinTable(
  draft: TableDraft,
  references: readonly Reference[],
  referred: ReadonlySet<TableDraft>,
): DraftJoinTable | undefined {
  const { table, facts, concessions } = draft;
  const names = table.columns.map(({ name }) => name);
  const sides = references.toSorted(
    (a, b) =>
      names.indexOf(a.key.columns[0]!) - names.indexOf(b.key.columns[0]!),
  ) as DraftJoinTable["sides"];
  const isPure =
    facts.manyToMany &&
    draft.isSynchronized &&
    !concessions.joinTables.has(table) &&
    !referred.has(draft) &&
    references.length === 2 &&
    table.indexes.length === 2 &&
    isSameList(names, table.primaryKey?.columns ?? []) &&
    isSameList(
      names,
      sides.flatMap(({ key }) => key.columns),
    ) &&
    table.uniques.length + table.checks.length + table.exclusions.length ===
      0 &&
    !(table.comment || table.engine || table.withoutRowid) &&
    sides.every(
      (side) =>
        side.kind && indexOf(side) && !side.key.deferrable && isCopy(side),
    );
  // An application's own strategy could not give way to one that keeps these names.
  return isPure && !facts.hasOwnStrategy ? { draft, sides } : undefined;
}

/** Whether the columns have just what TypeORM copies from those that they refer to. */
function isCopy({ key, from, to }: Reference): boolean {
  return (
    isSameList(key.targetColumns, to.table.primaryKey?.columns ?? []) &&
    key.columns.every((name, at) => {
      const own = from.table.columns.find((each) => each.name === name)!;
      const source = to.table.columns.find(
        (each) => each.name === key.targetColumns[at],
      )!;
      return (
        own.declaredType === source.declaredType &&
        own.collation === source.collation &&
        !(own.default || own.comment || own.counter || own.computed)
      );
    })
  );
}

export function joinTableOf({ draft, sides }: DraftJoinTable): JoinTable {
  const { table, facts } = draft;
  const [joinColumns, inverseJoinColumns] = sides.map((side): JoinColumn[] => {
    const { key, to } = side;
    const { name: constraint, unnamed } = constraintName(side);
    const index = indexOf(side)!.name;
    const usual = draft.usualName("IDX", key.columns);
    return key.columns.map((name, at) => ({
      name,
      referencedColumnName: to.properties.get(key.targetColumns[at]!),
      ...(at === 0 && {
        foreignKeyConstraintName: constraint,
        unnamed,
        indexName: index === usual ? undefined : index,
      }),
    }));
  }) as [JoinColumn[], JoinColumn[]];
  const isElsewhere = table.schema !== sides[0].to.table.schema;
  return {
    name: table.name.slice(facts.prefix.length),
    ...placeIn(isElsewhere ? table.schema : undefined, facts),
    joinColumns,
    inverseJoinColumns,
    isSingle: joinColumns.length + inverseJoinColumns.length === 2,
    primaryKeyConstraintName: primaryKeyName(draft),
  };
}
