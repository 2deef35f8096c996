import type { Options } from "./draft";
import { joinTableOptions, type JoinTable } from "./joinTables";
import type { Naming } from "./naming";
import { actionsOf, constraintName, type Reference } from "./references";
import type { TableDraft } from "./tableDraft";

/** The relations of each table, by their properties: first those that it holds. */
export function relationOptions(
  relations: readonly Reference[],
  joinTables: readonly JoinTable[],
  naming: Naming,
): Map<TableDraft, Record<string, Options>> {
  const { classes, forward, backward } = naming;
  const all = new Map<TableDraft, Record<string, Options>>(
    [...classes.keys()].map((draft) => [draft, {}]),
  );
  for (const reference of relations) {
    const { key, from, to, isOnRelation } = reference;
    all.get(from)![forward.get(reference)!] = {
      type: reference.kind,
      target: classes.get(to)!.name,
      inverseSide: backward.get(reference),
      nullable: reference.isRequired ? false : undefined,
      ...(isOnRelation
        ? actionsOf(key)
        : { createForeignKeyConstraints: false }),
      joinColumn: joinColumnsOf(reference),
    };
  }
  for (const reference of relations)
    all.get(reference.to)![backward.get(reference)!] = {
      type: reference.kind === "one-to-one" ? "one-to-one" : "one-to-many",
      target: classes.get(reference.from)!.name,
      inverseSide: forward.get(reference),
    };
  for (const joinTable of joinTables)
    for (const [at, { key, to }] of joinTable.sides.entries()) {
      const other = joinTable.sides[1 - at]!;
      all.get(to)![forward.get(other)!] = {
        type: "many-to-many",
        target: classes.get(other.to)!.name,
        inverseSide: forward.get(joinTable.sides[at]!),
        // The two versions of TypeORM have different defaults for these.
        onDelete: key.onDelete,
        onUpdate: key.onUpdate,
        joinTable: at === 0 ? joinTableOptions(joinTable) : undefined,
      };
    }
  return all;
}

function joinColumnsOf(reference: Reference): Options[] {
  const { key, to, isOnRelation } = reference;
  const { name: constraint, unnamed } = isOnRelation
    ? constraintName(reference)
    : ({} as Options);
  const isImplied =
    key.columns.length === 1 &&
    to.table.primaryKey?.columns.join("\0") === key.targetColumns[0];
  return key.columns.map((name, at) => ({
    name,
    referencedColumnName: isImplied
      ? undefined
      : to.properties.get(key.targetColumns[at]!),
    ...(at === 0 && { foreignKeyConstraintName: constraint, unnamed }),
  }));
}

/** For a foreign key that no relation makes. */
export function foreignKeyOptions(
  reference: Reference,
  { classes }: Naming,
): Options {
  const { key, from, to } = reference;
  return {
    target: classes.get(to)!.name,
    columnNames: from.propertiesOf(key.columns),
    referencedColumnNames: to.propertiesOf(key.targetColumns),
    ...constraintName(reference),
    ...actionsOf(key),
  };
}
