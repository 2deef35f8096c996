import type { Catalogue, Column, Table } from "@schemawright/sql";
import { didYouMean } from "@schemawright/diagnostics";

export const labelOf = (
  { schema, name }: Table,
  { defaultSchema }: Catalogue,
): string => (schema && schema !== defaultSchema ? `${schema}.${name}` : name);

export const fullName = ({ schema, name }: Table): string =>
  `${schema ?? "main"}.${name}`;

/** What flags and configs call the source's tables and columns. A bare name must be that of one table, or a mask would miss the others in silence. */
export class SourceNames {
  /** Those that may be copied. Only they go by a bare name. */
  readonly own: Table[];
  readonly all: Table[];
  readonly tables = new Map<string, Table>();
  readonly columns = new Map<string, { table: Table; column: Column }>();

  constructor(
    readonly catalogue: Catalogue,
    beyond: readonly Table[],
  ) {
    const isTable = ({ kind }: Table) => kind === "table";
    this.own = catalogue.tables.filter(isTable);
    this.all = [...this.own, ...beyond.filter(isTable)];
    const counts = new Map<string, number>();
    for (const { name } of this.own)
      counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const table of this.all) this.tables.set(fullName(table), table);
    for (const table of this.own)
      if (counts.get(table.name) === 1) this.tables.set(table.name, table);
    for (const [name, table] of this.tables)
      for (const column of table.columns)
        this.columns.set(`${name}.${column.name}`, { table, column });
  }

  /** A name that leads back to the table. */
  of(table: Table): string {
    const label = labelOf(table, this.catalogue);
    return this.tables.get(label) === table ? label : fullName(table);
  }

  hintFor(name: string, among: "tables" | "columns"): string | undefined {
    const known = [...this[among].keys()];
    const whole = known.filter((each) => each.endsWith(`.${name}`));
    return whole.length > 0
      ? `Write ${whole.join(", or ")}.`
      : didYouMean(name, known);
  }
}

/** The two sides of a flag's `name=value`. */
export function sidesOf(text: string): [string, string] {
  const [, name = text, value = ""] = /^(.*)=(.*)$/s.exec(text) ?? [];
  return [name, value];
}
