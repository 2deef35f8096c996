// What TypeORM or the server would refuse when the tables are created.

import { didYouMean } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import {
  byName,
  tablesMadeBy,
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

/** Warns of rows and indexes that are too large for the server. */
export function warnOfSizes(entities: readonly Entity[], tables: Tables): void {
  if (tables.database) return;
  const named = byName(entities);
  for (const entity of entities) warnOfSize(entity, named, tables);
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

/** The most that a column of text or bytes can take, if it has a length. Text is taken to be `utf8mb4` unless it says otherwise. */
function bytesOf({ type, length = 0, charset = "utf8mb4" }: Column): number {
  const width = charset === "utf8mb4" ? 4 : charset.startsWith("utf8") ? 3 : 1;
  return length * (type.endsWith("char") ? width : 1);
}

function warnOfSize(
  entity: Entity,
  entities: EntitiesByName,
  tables: Tables,
): void {
  const { dialect } = tables;
  const { maxBytes } = dialect.abilities;
  if (!maxBytes || entity.kind === "view") return;
  const check = (
    subject: string,
    columns: readonly Column[],
    limit: number,
  ): void => {
    const bytes = columns.reduce((sum, column) => sum + bytesOf(column), 0);
    if (bytes > limit)
      tables.warn(
        "inexpressible",
        [entity.schemaName],
        `${subject} can take ${bytes} bytes, and ${dialect.title} allows ${limit}, so the table cannot be created.`,
        "Give its columns of text a smaller length, as in @Column(length: 100). Each character counts as four bytes.",
      );
  };
  for (const table of tablesMadeBy(entity, { dialect, entities })) {
    const { name, columns, primaryKey, indexes } = table;
    check(`A row of ${name}`, columns, maxBytes.row);
    for (const key of [
      primaryKey!,
      ...indexes.filter(({ method }) => method === "btree"),
    ])
      check(
        `The index of ${name} on ${key.columns.join(", ")}`,
        columns.filter((column) => key.columns.includes(column.name)),
        maxBytes.key,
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
