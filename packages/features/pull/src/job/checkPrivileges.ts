import type { Connection } from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import { pathOf, type Facts } from "../facts";

export function refuseUnseen(tables: readonly Table[], facts: Facts): void {
  if (tables.length > 0)
    fail(
      "connection-failed",
      `The user may not see all of ${tables.map((table) => pathOf(table, facts)).join(", ")}, so the result cannot be checked.`,
      { fix: "Grant it SELECT on these tables, or exclude them." },
    );
}

/** MySQL hides a column from a user without a privilege on it, and a migration would drop what the entity lacks. */
export async function checkPrivileges(
  connection: Connection,
  tables: readonly Table[],
  facts: Facts,
): Promise<void> {
  if (!facts.dialect.abilities.hidesColumns) return;
  const { driver } = connection.source;
  const unseen: Table[] = [];
  for (const table of tables.filter(({ kind }) => kind === "table")) {
    const path = [table.schema!, table.name].map((name) => driver.escape(name));
    await connection
      .query(`SELECT * FROM ${path.join(".")} LIMIT 0`)
      .catch((error: { code?: string }) =>
        error.code?.endsWith("ACCESS_DENIED_ERROR")
          ? unseen.push(table)
          : Promise.reject(error),
      );
  }
  refuseUnseen(unseen, facts);
}
