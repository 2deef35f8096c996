import { withoutUndefined } from "@schemawright/diagnostics";
import type {
  EntityForeignKey,
  JoinColumn,
  Relation,
} from "@schemawright/tables";
import { joinTableOf, type DraftJoinTable } from "./joinTables";
import type { Naming } from "./naming";
import {
  actionsOf,
  constraintName,
  hasOtherTypes,
  type Reference,
} from "./references";
import type { TableDraft } from "./tableDraft";

/** The relations of each table: first those that it holds. */
export function relationsOf(
  references: readonly Reference[],
  joinTables: readonly DraftJoinTable[],
  { classes, forward, backward }: Naming,
): Map<TableDraft, Relation[]> {
  const all = new Map(
    [...classes.keys()].map((draft) => [draft, [] as Relation[]]),
  );
  function add(
    from: TableDraft,
    to: TableDraft,
    { options, ...relation }: Omit<Relation, "path" | "target">,
  ): void {
    const path = [classes.get(from)!.name, "relations", relation.name];
    const target = { name: classes.get(to)!.name, path };
    all
      .get(from)!
      .push({ ...relation, path, target, options: withoutUndefined(options) });
  }

  for (const reference of references)
    add(reference.from, reference.to, {
      name: forward.get(reference)!,
      kind: reference.kind!,
      inverseSide: backward.get(reference),
      joinColumns: joinColumnsOf(reference),
      options: {
        nullable: reference.isRequired ? false : undefined,
        keepsTypes: hasOtherTypes(reference) || undefined,
        ...(reference.isOnRelation
          ? actionsOf(reference.key)
          : { createForeignKeyConstraints: false }),
      },
    });
  for (const reference of references)
    add(reference.to, reference.from, {
      name: backward.get(reference)!,
      kind: reference.kind === "one-to-one" ? "one-to-one" : "one-to-many",
      inverseSide: forward.get(reference),
      options: {},
    });
  for (const joinTable of joinTables)
    for (const [at, side] of joinTable.sides.entries()) {
      const other = joinTable.sides[1 - at]!;
      add(side.to, other.to, {
        name: forward.get(other)!,
        kind: "many-to-many",
        inverseSide: forward.get(side),
        joinTable: at === 0 ? joinTableOf(joinTable) : undefined,
        // The two versions of TypeORM have different defaults for these.
        options: { onDelete: side.key.onDelete, onUpdate: side.key.onUpdate },
      });
    }
  return all;
}

function joinColumnsOf(reference: Reference): JoinColumn[] {
  const { key, to, isOnRelation } = reference;
  const { name: constraint, unnamed } = isOnRelation
    ? constraintName(reference)
    : {};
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
export function foreignKeyOf(
  reference: Reference,
  { classes }: Naming,
): EntityForeignKey {
  const { key, from, to } = reference;
  const path = [classes.get(from)!.name];
  return {
    path,
    target: { name: classes.get(to)!.name, path },
    columnNames: from.propertiesOf(key.columns),
    referencedColumnNames: to.propertiesOf(key.targetColumns),
    options: { ...constraintName(reference), ...actionsOf(key) },
  };
}
