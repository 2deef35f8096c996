import type { Reporter } from "@schemawright/diagnostics";
import type { Catalogue, Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { keyOfName } from "../engine/links";

/**
 * The source's tables outside the schema that is copied. They are left out like any other, so masks and filters pass through them.
 * Of MySQL's other databases, only those that keys lead to are read.
 */
export async function tablesBeyond(
  source: Database,
  copied: Catalogue,
  isOneSchema: boolean,
): Promise<Table[]> {
  const tables = [...copied.tables];
  const schemas = new Set(tables.map(({ schema }) => schema));
  function add(catalogue: Catalogue | undefined): void {
    const others = catalogue?.tables.filter(
      ({ schema }) => !schemas.has(schema),
    );
    for (const table of others ?? []) {
      tables.push(table);
      schemas.add(table.schema);
    }
  }
  if (isOneSchema) add(await source.catalogue());
  for (const { foreignKeys } of tables)
    for (const { schema } of foreignKeys.map(({ target }) => target)) {
      if (schemas.has(schema)) continue;
      // What the user may not see is for `warnOfUnseen` to name.
      add(await source.catalogue([schema!]).catch(() => undefined));
      schemas.add(schema);
    }
  return tables.slice(copied.tables.length);
}

export function warnOfUnseen(tables: readonly Table[], report: Reporter): void {
  const known = new Set(tables.map(keyOfName));
  for (const { name, foreignKeys } of tables)
    for (const { target } of foreignKeys)
      if (!known.has(keyOfName(target)))
        report.warning(
          "unsafe-copy",
          `${name} refers to ${target.name}, which is not there or may not be read, so no mask or filter passes through that.`,
        );
}
