import { count, fail } from "@schemawright/diagnostics";
import type { Column, Table } from "@schemawright/sql";
import type { Database, PlainKind } from "../databases/database";
import type { Link, Step } from "../engine/step";
import { isBoolean, kindOf } from "../values/kinds";
import type { Masked } from "./assignMasks";

/** The kind of a column that needs no mask. Only keys may be integers or UUIDs. */
function harmlessKind(
  { dialect }: Database,
  column: Column,
  isKey: boolean,
): PlainKind | undefined {
  if (column.type === "enum") return "enum";
  if (isBoolean({ ...column, isArray: false }, dialect)) return "boolean";
  const kind = kindOf(column, dialect);
  return isKey && (kind === "integer" || kind === "uuid") ? kind : undefined;
}

/**
 * Refuses the copy while a column that could hold anything personal has neither a mask nor `keep`.
 * `cleared` gathers the columns whose values have been read, so that a second check does not scan them again.
 */
export async function checkStrict(
  source: Database,
  layout: {
    steps: readonly Step[];
    links: readonly Link[];
    masked: readonly Masked[];
  },
  nameOf: (table: Table) => string,
  cleared: Set<Column>,
): Promise<void> {
  const settled = new Set(layout.masked.map(({ pair }) => pair));
  const referring = new Set(
    layout.links.flatMap(({ joins }) => joins.map(({ child }) => child)),
  );
  const open: string[] = [];
  for (const { from: table, columns } of layout.steps)
    for (const { from } of columns.filter((pair) => !settled.has(pair))) {
      const isKey =
        referring.has(from) ||
        [table.primaryKey, ...table.foreignKeys].some((key) =>
          key?.columns.includes(from.name),
        );
      const kind = harmlessKind(source, from, isKey);
      if (
        kind &&
        (cleared.has(from) || !(await source.hasOtherThan(kind, table, from)))
      )
        cleared.add(from);
      else open.push(`${nameOf(table)}.${from.name}`);
    }
  if (open.length > 0)
    fail(
      "unsafe-copy",
      `The copy is strict, and ${count(open.length, "column")} would be copied with no mask.`,
      {
        fix: [
          'Add these to "masks" in the config, and change "keep" wherever the values must not arrive:',
          ...open.map((name) => `${JSON.stringify(name)}: "keep",`),
        ].join("\n"),
      },
    );
}
