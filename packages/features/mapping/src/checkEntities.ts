// What TypeORM or the server would refuse when the tables are created.

import { didYouMean } from "@schemawright/diagnostics";
import {
  byName,
  type EntitiesByName,
  type Entity,
  type JoinColumn,
} from "@schemawright/tables";
import { COLUMN_DIRECTIVES } from "./directives/directives";
import type { Tables } from "./tables";

export function checkEntities(
  entities: readonly Entity[],
  tables: Tables,
): void {
  const named = byName(entities);
  for (const entity of entities) {
    checkReferencedColumns(entity, named, tables);
    // The tables of a database that exists have been created already.
    if (tables.database || entity.kind === "view") continue;
    warnOfLargeObjects(entity, tables);
    warnOfSharedIndexNames(entity, tables);
  }
}

function checkReferencedColumns(
  entity: Entity,
  named: EntitiesByName,
  tables: Tables,
): void {
  for (const relation of entity.relations) {
    const { joinColumns, joinTable } = relation;
    const target = named.get(relation.target.name)!;
    const sides: [JoinColumn[] | undefined, Entity][] = [
      [joinColumns, target],
      [joinTable?.joinColumns, entity],
      [joinTable?.inverseJoinColumns, target],
    ];
    for (const [joins = [], { schemaName, columns }] of sides) {
      const known = columns.map(({ name }) => name);
      for (const { referencedColumnName: name } of joins)
        if (name && !known.includes(name))
          tables.error(
            "invalid-reference",
            tables.sourceOf(relation).path,
            `${schemaName} has no column "${name}" to refer to.`,
            didYouMean(name, known),
          );
    }
  }
}

/** MariaDB takes these, and its tables would have a change pending for ever if the default were written for MySQL. */
function warnOfLargeObjects(
  { columns, indices, uniques }: Entity,
  tables: Tables,
): void {
  const { title, abilities, quoteText } = tables.dialect;
  const indexed = [...indices, ...uniques].flatMap(
    ({ columns: names, options }) =>
      options.fulltext ? [] : ((names ?? []) as string[]),
  );
  for (const column of columns) {
    const { name, type, isPrimary, isUnique, options } = column;
    if (!abilities.isLargeObject(String(type))) continue;
    const { path, directives } = tables.sourceOf(column);
    const isSql = directives
      .all(...COLUMN_DIRECTIVES)
      .some(({ defaultSql }) => defaultSql);
    const { default: value } = options;
    if (value !== undefined && value !== null && !isSql) {
      const literal =
        typeof value === "function"
          ? String(value())
          : quoteText(String(value));
      tables.warn(
        "inexpressible",
        path,
        `${title}, unlike MariaDB, refuses a constant as the default of a ${type} column.`,
        `For ${title}, write it as an expression: defaultSql: ${JSON.stringify(`(${literal})`)}. For MariaDB, defaultSql: ${JSON.stringify(literal)} keeps the table as it is.`,
      );
    }
    if (isPrimary || isUnique || indexed.includes(name))
      tables.warn(
        "inexpressible",
        path,
        `${title}, unlike MariaDB, cannot index a ${type} column.`,
        "Store it in a varchar or a varbinary, or leave the index out.",
      );
  }
}

/** TypeORM names an index after its columns, whatever their order. */
function warnOfSharedIndexNames(
  { schemaName, indices, uniques }: Entity,
  tables: Tables,
): void {
  const lists = tables.dialect.abilities.hasUniqueConstraints
    ? [indices, uniques]
    : [[...indices, ...uniques]];
  for (const list of lists) {
    const seen = new Set<string>();
    for (const { name, columns, options } of list) {
      if (name || !Array.isArray(columns)) continue;
      const key = JSON.stringify([columns.toSorted(), options.where]);
      if (seen.has(key))
        tables.warn(
          "invalid-entity",
          [schemaName],
          `${schemaName} has two indexes on ${columns.join(", ")}, to which TypeORM gives one name, so the table cannot be created.`,
          'Remove one, or give it a "name".',
        );
      seen.add(key);
    }
  }
}
