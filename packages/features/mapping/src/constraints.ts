import type { Args } from "@schemawright/classes";
import { didYouMean, type ObjectPath } from "@schemawright/diagnostics";
import type { Directives } from "./directives/directives";
import type { Link } from "./links";
import type { Options, Table, TableField, Tables } from "./tables";

/** The indices or the unique constraints of a table. `stored` are its fields that have columns. */
export function constraintsOf(
  names: ["Index", "index"] | ["Unique", "unique"],
  table: Table,
  stored: readonly TableField[],
  links: ReadonlyMap<TableField, Link>,
  tables: Tables,
): Options[] {
  const known = stored.map(({ name }) => name);

  function constraint(
    args: Args,
    directives: Directives,
    path: ObjectPath,
    source?: TableField,
  ): Options[] {
    const {
      fields,
      columns: named,
      sortKeyFields = [],
      queryField: _,
      ...options
    } = args;
    if (options.synchronize === false) {
      directives.mark(args);
      return [{ name: options.name, synchronize: false }];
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
      names[0] === "Unique" &&
      source &&
      links.get(source)?.kind === "one-to-one" &&
      !fields &&
      !named
    )
      return [];
    // Outside MySQL such a constraint is never made, and so stays pending.
    const keys = table.fields
      .filter(({ isPrimary }) => isPrimary)
      .map(({ name }) => name);
    if (
      names[0] === "Unique" &&
      tables.dialect !== "mysql" &&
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
      if (options.name)
        options.name = tables.claimIndexName(options.name as string, table);
      return [{ ...options, columns }];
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
