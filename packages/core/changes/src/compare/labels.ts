// The names by which a flag may refer to a table or a column. The first is the one that messages use.

import {
  pathOf,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";

const distinct = (names: readonly (string | undefined)[]): string[] => [
  ...new Set(names.filter((name) => name !== undefined)),
];

export const tableLabels = (...tables: MappedTable[]): string[] =>
  distinct(
    tables.flatMap((table) => [
      table.entity,
      ...(table.linkedBy ?? []).map(
        ({ entity, field }) => `${entity}.${field}`,
      ),
      pathOf(table),
    ]),
  );

export const fieldNames = (...columns: MappedColumn[]): string[] =>
  distinct(columns.flatMap(({ fields = [], name }) => [...fields, name]));

export const memberLabels = (
  owners: readonly string[],
  members: readonly string[],
): string[] =>
  owners.flatMap((owner) => members.map((member) => `${owner}.${member}`));

/** A new name may be given with its owner, as in `Hand.fullName=Hand.name`. */
export const isNamed = (
  given: string,
  owners: readonly string[],
  members: readonly string[],
): boolean =>
  members.includes(given) || memberLabels(owners, members).includes(given);
