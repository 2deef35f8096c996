// Relations may share a join column, as all of a tenant's relations share the tenant's.
import {
  fieldOf,
  remembered,
  storedIn,
  tableOf,
  type Field,
  type Link,
  type Table,
} from "./tables";

/** The relations whose foreign key is in this table. */
export const keyLinksOf: (table: Table) => Link[] = remembered((table) =>
  [...table.links.values()].filter(({ holdsKey }) => holdsKey),
);

export const isSameSet = (a: readonly Field[], b: readonly Field[]): boolean =>
  a.length === b.length && a.every((field) => b.includes(field));

/** The foreign keys that no relation stands for, as `@ForeignKey` declares them. */
export const plainForeignKeysOf: (
  table: Table,
) => Pick<Link, "own" | "far" | "target">[] = remembered((table) =>
  table.metadata.foreignKeys
    .map(({ columns, referencedColumns, referencedEntityMetadata }) => ({
      own: columns.map(storedIn),
      far: referencedColumns.map(fieldOf),
      target: tableOf(referencedEntityMetadata),
    }))
    .filter(({ own, target }) =>
      keyLinksOf(table).every(
        (link) => link.target !== target || !isSameSet(link.own, own),
      ),
    ),
);

/** The relations that are stored in a column. */
export const linksIn = (table: Table, field: Field): Link[] =>
  keyLinksOf(table).filter(({ own }) => own.includes(field));

/** Whether a relation shares a column with another, or one of its several columns with the primary key. */
export const sharesJoinColumns: (table: Table) => boolean = remembered(
  (table) =>
    keyLinksOf(table).some(({ own }) =>
      own.some(
        (field) =>
          linksIn(table, field).length > 1 ||
          (own.length > 1 && field.column.isPrimary),
      ),
    ),
);

function leastShared(table: Table, fields: readonly Field[]): Field[] {
  const uses = fields.map((field) => linksIn(table, field).length);
  return fields.filter((_, at) => uses[at] === Math.min(...uses));
}

/** The columns that stand for one relation, as a project's number does, and its tenant does not. */
export const columnsNaming = (table: Table, link: Link): Field[] =>
  leastShared(table, link.own);

/** The columns that become null to empty a relation. One null empties it, so those that more relations need are spared. */
export const columnsToClear = (table: Table, link: Link): Field[] =>
  leastShared(
    table,
    link.own.filter(({ column }) => column.isNullable && !column.isPrimary),
  );
