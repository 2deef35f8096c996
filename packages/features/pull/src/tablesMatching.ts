import { didYouMean, type Reporter } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import picomatch from "picomatch";

/** A glob matches a table's name, with or without its schema. One that matches none is reported. */
export function tablesMatching(
  tables: readonly Table[],
  globs: readonly string[],
  nameOf: (table: Table) => string,
  severity: "error" | "warning",
  report: Reporter,
): Set<Table> {
  return new Set(
    globs.flatMap((glob) => {
      const matches = picomatch(glob, { dot: true, bash: true });
      const found = tables.filter(({ schema, name }) =>
        [name, `${schema ?? "main"}.${name}`].some(
          (each) => each === glob || matches(each),
        ),
      );
      if (found.length === 0)
        report[severity]("missing-input", `No table matches "${glob}".`, {
          fix: didYouMean(glob, tables.map(nameOf)),
        });
      return found;
    }),
  );
}
