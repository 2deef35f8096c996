// A list of related rows is looked up by their foreign key, which PostgreSQL and SQLite do not index by themselves.

import { sharedUses } from "@schemawright/classes";
import type { Model, ObjectType } from "@schemawright/schema";
import type { Dialect, Table } from "@schemawright/sql";
import {
  byName,
  columnNameOf,
  keyColumnsOf,
  relationJoinsOf,
  tablesMadeBy,
  type EntitiesByName,
  type Entity,
  type Relation,
} from "@schemawright/tables";
import type { MappingOptions } from "./options";
import type { Tables } from "./tables";

export interface UnindexedKey {
  entity: Entity;
  relation: Relation;
  /** Their names in the database. */
  columns: string[];
}

function hasShownList(
  { name, kind, tree, target, inverseSide }: Relation,
  owner: Entity,
  named: EntitiesByName,
  model: Model,
  options: MappingOptions,
): boolean {
  if (kind !== "many-to-one") return false;
  const { fields } = model[target.name] as ObjectType;
  return named
    .get(target.name)!
    .relations.some(
      (other) =>
        other.kind === "one-to-many" &&
        other.target.name === owner.schemaName &&
        (other.name === inverseSide ||
          other.inverseSide === name ||
          (tree && other.tree)) &&
        sharedUses(fields[other.name]!, "hidden", options).length === 0,
    );
}

const beginsWith = (
  index: readonly string[],
  key: readonly string[],
): boolean => key.every((name) => index.slice(0, key.length).includes(name));

function isIndexed(columns: readonly string[], table: Table): boolean {
  return [
    table.primaryKey,
    ...table.uniques,
    ...table.indexes.filter(
      ({ method, where }) => /^(btree|hash)$/.test(method) && !where,
    ),
  ].some((index) => index && beginsWith(index.columns, columns));
}

/** The foreign keys behind lists with which no index begins. A table that TypeORM does not synchronize cannot be given one. */
export function unindexedKeys(
  mapped: { model: Model; entities: readonly Entity[]; dialect: Dialect },
  options: MappingOptions,
): UnindexedKey[] {
  const { model, entities, dialect } = mapped;
  const named = byName(entities);
  return entities.flatMap((entity) => {
    if (entity.kind === "view" || entity.tableOptions.synchronize === false)
      return [];
    const listed = entity.relations.filter((relation) =>
      hasShownList(relation, entity, named, model, options),
    );
    if (listed.length === 0) return [];
    const [table] = tablesMadeBy(entity, { dialect, entities: named });
    const joins = relationJoinsOf(entity, named);
    const columnsOf = (property: string): string[] => {
      const column = entity.columns.find(({ name }) => name === property);
      if (column) return [columnNameOf(column)];
      const joined = joins.filter(({ relation }) => relation.name === property);
      return joined.length > 0 ? joined.map(({ name }) => name) : [property];
    };
    const unsynchronized = entity.indices.map(({ searchedBy = [] }) =>
      searchedBy.flatMap(columnsOf),
    );
    return listed.flatMap((relation) => {
      const columns = columnsOf(relation.name);
      return isIndexed(columns, table!) ||
        unsynchronized.some((index) => beginsWith(index, columns))
        ? []
        : { entity, relation, columns };
    });
  });
}

/** The row's own key follows the foreign key, so that the first rows of a list are read without a sort. */
export function indexLists(entities: readonly Entity[], tables: Tables): void {
  const { model, dialect, options } = tables;
  const taken = new Set(
    entities.flatMap(({ indices, uniques }) =>
      [...indices, ...uniques].map(({ name }) => name?.toLowerCase()),
    ),
  );
  const added = new Map<Entity, string[][]>();
  // The index of a longer key may serve a shorter one too.
  for (const { entity, relation, columns } of unindexedKeys(
    { model, entities, dialect },
    options,
  ).sort((a, b) => b.columns.length - a.columns.length)) {
    const earlier = added.get(entity) ?? [];
    if (earlier.some((each) => beginsWith(each, columns))) continue;
    added.set(entity, [...earlier, columns]);
    // TypeORM's own name ignores the order of the columns, and so could be that of another index.
    const wanted = `IDX_${entity.tableName}_${columns.join("_")}`;
    let name = tables.fitted(wanted);
    for (let count = 2; taken.has(name.toLowerCase()); count++)
      name = tables.fitted(`${wanted}_${count}`);
    taken.add(name.toLowerCase());
    const rest = keyColumnsOf(entity).filter(
      (key) => !columns.includes(columnNameOf(key)),
    );
    entity.indices.push({
      path: entity.path,
      name,
      columns: [relation.name, ...rest.map((key) => key.name)],
      options: {},
    });
  }
}
