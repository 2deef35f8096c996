// Relations may share a join column, as all of a tenant's relations share the tenant's.
import { lineage } from "../../declare/declarations";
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

/** Counts what needs a column: each foreign key on it, and a rule by which the server sets it. */
function usesOf(table: Table, field: Field): number {
  const foreignKeys = [...keyLinksOf(table), ...plainForeignKeysOf(table)];
  const isSet = lineage(table.metadata.target).some(({ rules }) =>
    rules.some(({ member, set }) => set && member === field.name),
  );
  return (
    foreignKeys.filter(({ own }) => own.includes(field)).length + Number(isSet)
  );
}

function leastShared(table: Table, fields: readonly Field[]): Field[] {
  const uses = fields.map((field) => usesOf(table, field));
  return fields.filter((_, at) => uses[at] === Math.min(...uses));
}

/** The columns that stand for one relation, as a project's number does, and its tenant does not. */
export const columnsNaming = (table: Table, link: Link): Field[] =>
  leastShared(table, link.own);

/** The columns that become null to empty a relation. One null empties it, so those with more uses are spared. */
export const columnsToClear = (table: Table, link: Link): Field[] =>
  leastShared(
    table,
    link.own.filter(({ column }) => column.isNullable && !column.isPrimary),
  );
