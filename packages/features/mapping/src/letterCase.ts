// MySQL ignores letter case in the names of columns, in enum values and in text. SQLite does in the names of columns.

import { typeNamed } from "@schemawright/schema";
import {
  byName,
  columnNameOf,
  relationJoinsOf,
  type Entity,
  type EntityColumn,
} from "@schemawright/tables";
import type { Tables } from "./tables";

export function settleLetterCase(
  entities: readonly Entity[],
  tables: Tables,
): void {
  const { ignoresCaseInColumnNames, ignoresCaseInText } =
    tables.dialect.abilities;
  const { collation } = tables.options;
  const named = byName(entities);
  const caseless: EntityColumn[] = [];
  for (const entity of ignoresCaseInColumnNames ? entities : []) {
    const joins = relationJoinsOf(entity, named);
    const [first, second] = findTwins(
      [
        ...entity.columns.map((member) => ({
          member,
          name: columnNameOf(member),
        })),
        ...joins.map(({ relation, name }) => ({ member: relation, name })),
      ],
      ({ name }) => name,
    );
    if (second)
      tables.error(
        "invalid-entity",
        tables.sourceOf(second.member).path,
        `The columns ${first!.name} and ${second.name} differ only in letter case, which the database ignores.`,
        'Give one another name, with @Column(name: "…") or @JoinColumn(name: "…").',
      );

    for (const column of ignoresCaseInText ? entity.columns : []) {
      const { type, isPrimary, generated, options } = column;
      if (options.collation) continue;
      if (type === "enum") checkEnum(column, tables);
      const isId =
        isPrimary ||
        tables.sourceOf(column).field.type === "ID" ||
        joins.some(({ shared }) => shared === column);
      if (!isId || type !== "varchar" || options.length === 36) continue;
      if (collation) options.collation = collation;
      else if (isPrimary && !generated && !tables.database)
        caseless.push(column);
    }
  }
  if (caseless[0])
    tables.warn(
      "inexpressible",
      tables.sourceOf(caseless[0]).path,
      `MySQL compares ids without letter case, so "aB" and "Ab" are one row${caseless.length > 1 ? `, here and in ${caseless.length - 1} more` : ""}.`,
      'Set the collation option to utf8mb4_bin (--collation, or @PrimaryColumn(collation: "…") for one key), which changes the columns. Naming the collation that they have now keeps them.',
    );
}

function checkEnum(column: EntityColumn, tables: Tables): void {
  const { field, path } = tables.sourceOf(column);
  const type = typeNamed(tables.model, field.type);
  const [first, second] =
    type?.type === "Enum" ? findTwins(type.fields, String) : [];
  if (second)
    tables.error(
      "invalid-entity",
      path,
      `The values ${first} and ${second} of ${field.type} differ only in letter case, which a MySQL enum ignores.`,
      'Rename one, or give the column @Column(collation: "utf8mb4_bin").',
    );
}

/** The first two whose names differ, but only in case. */
function findTwins<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
): [T?, T?] {
  const seen = new Map<string, T>();
  for (const item of items) {
    const twin = seen.get(nameOf(item).toLowerCase());
    if (twin !== undefined && nameOf(twin) !== nameOf(item))
      return [twin, item];
    seen.set(nameOf(item).toLowerCase(), item);
  }
  return [];
}
