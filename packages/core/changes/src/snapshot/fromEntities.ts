import type { Dialect, TypeormVersion } from "@schemawright/sql";
import {
  byName,
  columnNameOf,
  keyColumnsOf,
  relationJoinsOf,
  tablesMadeBy,
  type Entity,
  type EntityColumn,
  type Relation,
} from "@schemawright/tables";
import {
  finishSnapshot,
  heldKind,
  RECORDS,
  TREE,
  type MappedColumn,
  type MappedTable,
  type Snapshot,
} from "./snapshot";

interface Options {
  dialect: Dialect;
  typeormVersion?: TypeormVersion;
  /** What only the schema knows of a column's values. */
  describe(
    entity: Entity,
    column: EntityColumn,
  ): Pick<MappedColumn, "holds" | "enumType" | "contents">;
}

/** The tables of the entities that a schema was mapped to. */
export function snapshotOfEntities(
  all: readonly Entity[],
  options: Options,
): Snapshot {
  const { dialect } = options;
  const entities = byName(all);
  const made = new Map(
    all.map((entity): [Entity, MappedTable[]] => [
      entity,
      tablesMadeBy(entity, { ...options, entities }),
    ]),
  );

  for (const [entity, [own, ...links]] of made) {
    const table = own!;
    const columnNamed = (name: string): MappedColumn | undefined =>
      table.columns.find((each) => each.name === name);
    table.entity = entity.schemaName;
    table.isUnmanaged = entity.tableOptions.synchronize === false;
    table.unmanagedIndexes = entity.indices.flatMap(({ name, options }) =>
      name && options.synchronize === false ? name : [],
    );
    for (const each of entity.columns) {
      const column = columnNamed(columnNameOf(each));
      if (!column) continue;
      const known = options.describe(entity, each);
      Object.assign(column, known, {
        fields: [each.name],
        holds: known.holds ?? heldKind(each.type, column, dialect),
      });
    }
    for (const { name, relation, referenced } of relationJoinsOf(
      entity,
      entities,
    )) {
      const column = columnNamed(name);
      if (!column) continue;
      const target = entities.get(relation.target.name)!;
      const [{ schema, name: targetName }] = made.get(target) as [MappedTable];
      (column.fields ??= []).push(relation.name);
      const { enumType, holds } = options.describe(target, referenced);
      column.enumType ??= enumType;
      column.holds ??= holds;
      if (relation.options.createForeignKeyConstraints === false)
        (column.unchecked ??= []).push({
          relation: relation.name,
          table: { schema, name: targetName },
          column: columnNameOf(referenced),
        });
    }

    const owners: (Relation | undefined)[] = entity.relations.filter(
      ({ joinTable }) => joinTable,
    );
    for (const [at, link] of links.entries()) {
      const { name = TREE, target, inverseSide, joinTable } = owners[at] ?? {};
      link.linkedBy = [{ entity: entity.schemaName, field: name }];
      if (inverseSide)
        link.linkedBy.push({ entity: target!.name, field: inverseSide });
      link.isUnmanaged = table.isUnmanaged;
      const width =
        joinTable?.joinColumns?.filter((each) => each.referencedColumnName)
          .length || keyColumnsOf(entity).length;
      for (const [position, column] of link.columns.entries())
        column.side = position < width ? "owner" : "target";
      if (link.foreignKeys.length > 0) continue;
      for (const [side, end] of [
        ["owner", entity],
        ["target", entities.get(target!.name)!],
      ] as const) {
        const [{ schema, name: endName }] = made.get(end) as [MappedTable];
        const keys = keyColumnsOf(end).map(columnNameOf);
        for (const [position, column] of link.columns
          .filter((each) => each.side === side)
          .entries())
          column.unchecked = [
            {
              relation: side,
              table: { schema, name: endName },
              column: keys[position]!,
            },
          ];
      }
    }
  }
  return finishSnapshot({
    dialect,
    tables: [...made.values()].flat(),
    records: { name: RECORDS },
    isFromSchema: true,
  });
}
