import type { Args } from "@schemawright/classes";
import { didYouMean, type ObjectPath } from "@schemawright/diagnostics";
import type { EntityIndex } from "@schemawright/tables";
import type { Directives } from "./directives/directives";
import type { Link } from "./link";
import type { TableField, Tables, TableType } from "./tables";

/** The indices or the unique constraints of a table. `stored` are its fields that have columns. */
export function constraintsOf(
  kind: "Index" | "Unique",
  table: TableType,
  stored: readonly TableField[],
  links: ReadonlyMap<TableField, Link>,
  tables: Tables,
): EntityIndex[] {
  const names = [kind, kind === "Index" ? "index" : "unique"] as const;
  const known = stored.map(({ name }) => name);

  function constraint(
    args: Args,
    directives: Directives,
    path: ObjectPath,
    source?: TableField,
  ): EntityIndex[] {
    const {
      name: given,
      fields,
      columns: named,
      sortKeyFields = [],
      queryField: _,
      ...options
    } = args;
    const name = (given as string | undefined) || undefined;
    if (options.synchronize === false) {
      directives.mark(args);
      const searchedBy = fields as string[] | undefined;
      return [
        {
          path: [table.name],
          name,
          searchedBy,
          options: { synchronize: false },
        },
      ];
    }
    const own = source ? [source.name] : [];
    const columns = [
      ...((fields ?? named ?? own) as string[]),
      ...(sortKeyFields as string[]),
    ];
    const stranger = columns.find((column) => !known.includes(column));
    if (stranger !== undefined && stranger === source?.name) return [];
    directives.mark(args, { queryField: "has no effect on the tables" });
    // A one-to-one is unique already.
    if (
      kind === "Unique" &&
      source &&
      links.get(source)?.kind === "one-to-one" &&
      !fields &&
      !named
    )
      return [];
    // A unique constraint that repeats the key is never made, and so stays pending.
    const keys = table.fields
      .filter(({ isPrimary }) => isPrimary)
      .map(({ name }) => name);
    if (
      kind === "Unique" &&
      tables.dialect.abilities.hasUniqueConstraints &&
      !tables.database &&
      keys.length > 0 &&
      keys.join() === columns.join()
    )
      return [];
    if (columns.length === 0)
      tables.error(
        "invalid-directive",
        path,
        'An index or a unique constraint on a type needs "fields".',
      );
    else if (stranger !== undefined)
      tables.error(
        "invalid-directive",
        path,
        `${table.name} has no column "${stranger}" to index.`,
        didYouMean(stranger, known),
      );
    else {
      const claimed = name && tables.claimIndexName(name, table);
      return [{ path: [table.name], name: claimed, columns, options }];
    }
    return [];
  }

  return [
    ...table.directives
      .all(...names)
      .flatMap((args) => constraint(args, table.directives, [table.name])),
    ...table.fields.flatMap((field) =>
      field.directives
        .all(...names)
        .flatMap((args) =>
          constraint(args, field.directives, field.path, field),
        ),
    ),
  ];
}
