import { fail } from "@schemawright/diagnostics";
import type { Draft } from "../draft/draft";
import { keyOf, pathOf, type Facts } from "../facts";
import type { Mapped } from "./pendingSteps";

/** The schema builder passes over what is not synchronized, which still has to lead to the right table and columns. */
export function checkMapping(
  mapped: readonly Mapped[],
  { entities, joinTables }: Draft,
  facts: Facts,
): void {
  const found = new Map(
    mapped.map(({ schema, table, names }) => [
      keyOf({ schema, name: table }),
      names,
    ]),
  );
  for (const table of [...entities.map((each) => each.table), ...joinTables]) {
    const names = found.get(keyOf(table));
    if (!names || !table.columns.every(({ name }) => names.includes(name)))
      fail(
        "inexpressible",
        `TypeORM would use other names than ${pathOf(table, facts)} and its columns have.`,
        { fix: "A naming strategy has to keep the names that it is given." },
      );
  }
}
