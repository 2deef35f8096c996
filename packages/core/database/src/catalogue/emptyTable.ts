import type { Named, Table } from "@schemawright/sql";

export function emptyTable(
  { schema, name }: Named,
  kind: Table["kind"],
): Table {
  return {
    schema,
    name,
    kind,
    columns: [],
    uniques: [],
    indexes: [],
    foreignKeys: [],
    checks: [],
    exclusions: [],
    others: [],
  };
}
