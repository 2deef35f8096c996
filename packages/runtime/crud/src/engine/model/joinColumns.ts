// Relations may share a join column, as all of a tenant's relations share the tenant's.
import { remembered, type Field, type Link, type Table } from "./tables";

/** The relations whose foreign key is in this table. */
export const keyLinksOf: (table: Table) => Link[] = remembered((table) =>
  [...table.links.values()].filter(({ holdsKey }) => holdsKey),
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

/** The columns that become null to empty a relation. One null empties it, so those that more relations need are spared. */
export function columnsToClear(table: Table, link: Link): Field[] {
  const nullable = link.own.filter(
    ({ column }) => column.isNullable && !column.isPrimary,
  );
  const uses = nullable.map((field) => linksIn(table, field).length);
  return nullable.filter((_, at) => uses[at] === Math.min(...uses));
}
