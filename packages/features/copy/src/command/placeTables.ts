import type { Catalogue, Named, Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import { keyOfName } from "../engine/links";
import { pairByName } from "../engine/names";
import { labelOf } from "./sourceNames";

/**
 * Where each table of the source belongs in the target: a table that is there, or a name for a new one.
 * With `keepsSchemas`, its schema is the one of the same name, and otherwise the target's default.
 */
export function placeTables(
  from: Catalogue,
  to: Catalogue,
  chosen: readonly Table[],
  keepsSchemas: boolean,
): Map<Table, Named | Table> {
  const homeOf = ({ schema }: Named) =>
    keepsSchemas ? schema : to.defaultSchema;
  const taken = new Map<string, Table>();
  for (const table of chosen) {
    const key = keyOfName({ schema: homeOf(table), name: table.name });
    if (taken.has(key))
      fail(
        "output-clash",
        `${labelOf(taken.get(key)!, from)} and ${labelOf(table, from)} would be one table in the target.`,
        { fix: "Exclude one of them." },
      );
    taken.set(key, table);
  }
  const ours = from.tables.filter(
    (table) =>
      table.kind === "table" &&
      (taken.get(keyOfName({ schema: homeOf(table), name: table.name })) ??
        table) === table,
  );
  const places = new Map<Table, Named | Table>();
  for (const schema of new Set(ours.map(homeOf)))
    for (const [table, found] of pairByName(
      ours.filter((each) => homeOf(each) === schema),
      to.tables.filter(
        (each) => each.schema === schema && each.kind === "table",
      ),
    ))
      places.set(table, found);
  for (const table of chosen.filter((each) => !places.has(each)))
    places.set(table, { schema: homeOf(table), name: table.name });
  return places;
}

export const isThere = (place: Named | Table): place is Table =>
  "columns" in place;
