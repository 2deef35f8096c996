// MySQL ignores letter case in the names of columns, in enum values and in text. SQLite does in the names of columns.

import { typeNamed } from "@schemawright/schema";
import { joinColumnsOf } from "./foreignKeys";
import type { Table, Tables } from "./tables";
import type { EntitySchemaLike } from "./toEntitySchemas";

export function settleLetterCase(
  schemas: readonly EntitySchemaLike[],
  tables: Tables,
): void {
  if (tables.dialect === "postgres") return;
  const { collation } = tables.options;
  const caseless: [Table, string][] = [];
  for (const schema of schemas) {
    const table = tables.byName.get(schema.name)!;
    const joins = joinColumnsOf(schema, tables);
    const columns = Object.entries(schema.columns).map(
      ([key, { name }]) => [key, String(name ?? key)] as const,
    );
    const [first, second] = findTwins(
      [...columns, ...joins],
      ([, name]) => name,
    );
    if (second)
      tables.error(
        "invalid-entity",
        [table.name, "fields", second[0]],
        `The columns ${first![1]} and ${second[1]} differ only in letter case, which the database ignores.`,
        'Give one another name, with @Column(name: "…") or @JoinColumn(name: "…").',
      );
    if (tables.dialect !== "mysql") continue;

    for (const [key, name] of columns) {
      const column = schema.columns[key]!;
      const { field } = table.fields.find((each) => each.name === key)!;
      if (column.type === "enum" && !column.collation)
        checkEnum(table, key, field.type, tables);
      const isId =
        column.primary ||
        field.type === "ID" ||
        joins.some(([, join]) => join === name);
      if (
        !isId ||
        column.type !== "varchar" ||
        column.collation ||
        column.length === 36
      )
        continue;
      if (collation) column.collation = collation;
      else if (column.primary && !column.generated && !tables.database)
        caseless.push([table, key]);
    }
  }
  const [table, key] = caseless[0] ?? [];
  if (table)
    tables.warn(
      "inexpressible",
      [table.name, "fields", key!],
      `MySQL compares ids without letter case, so "aB" and "Ab" are one row${caseless.length > 1 ? `, here and in ${caseless.length - 1} more` : ""}.`,
      'Set the collation option to utf8mb4_bin (--collation, or @PrimaryColumn(collation: "…") for one key), which changes the columns. Naming the collation that they have now keeps them.',
    );
}

function checkEnum(
  table: Table,
  key: string,
  name: string,
  tables: Tables,
): void {
  const type = typeNamed(tables.model, name);
  const [first, second] =
    type?.type === "Enum" ? findTwins(type.fields, String) : [];
  if (second)
    tables.error(
      "invalid-entity",
      [table.name, "fields", key],
      `The values ${first} and ${second} of ${name} differ only in letter case, which a MySQL enum ignores.`,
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
