import { SchemawrightError, type Reporter } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { keyOfName } from "../engine/links";
import type { SourceNames } from "./sourceNames";

/** The tables of other schemas, or of MySQL's other databases, that keys lead to. Masks and filters pass through them as through any that is left out. */
export async function tablesBeyond(
  source: Database,
  names: SourceNames,
  report: Reporter,
): Promise<Table[]> {
  const known = new Map(names.all.map((table) => [keyOfName(table), table]));
  const schemas = new Set(names.all.map(({ schema }) => schema));
  const found = new Set(names.all);
  for (const table of found)
    for (const { target } of table.foreignKeys) {
      if (!schemas.has(target.schema)) {
        schemas.add(target.schema);
        // A schema that the user may not see is warned of below.
        const { tables } = await source
          .catalogue([target.schema!])
          .catch((error: unknown) => {
            if (error instanceof SchemawrightError) return { tables: [] };
            throw error;
          });
        for (const each of tables) known.set(keyOfName(each), each);
      }
      const parent = known.get(keyOfName(target));
      if (parent) found.add(parent);
      else
        report.warning(
          "unsafe-copy",
          `${table.name} refers to ${target.name}, which is not there or may not be read, so no mask or filter passes through that.`,
        );
    }
  return [...found].slice(names.all.length);
}
