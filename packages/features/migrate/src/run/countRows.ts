import type { RowCheck } from "@schemawright/changes";
import { count, messageOf } from "@schemawright/diagnostics";
import type { Dialect } from "@schemawright/sql";

export interface Counted extends RowCheck {
  /** Undefined if they could not be counted. */
  rows?: number;
  /** Why the database refused the query. */
  error?: string;
}

/** The checks that have found rows, or could not look. Each runs in a transaction that can write nothing. */
export async function countRows(
  checks: readonly RowCheck[],
  query: (sql: string) => Promise<unknown>,
  dialect: Dialect,
): Promise<Counted[]> {
  const counted: Counted[] = [];
  for (const check of checks) {
    if (check.sql === undefined) {
      counted.push(check);
      continue;
    }
    await query(dialect.connection.beginReadOnly);
    try {
      const [row] = (await query(check.sql)) as [{ count: unknown }];
      if (Number(row.count) > 0)
        counted.push({ ...check, rows: Number(row.count) });
    } catch (error) {
      counted.push({ ...check, error: messageOf(error) });
    } finally {
      await query("ROLLBACK");
    }
  }
  return counted;
}

export function describeCount({
  effect,
  subject,
  reason,
  rows,
  error,
}: Counted): string {
  const fate = effect === "fails" ? "fail" : "lose a value";
  return rows === undefined
    ? `${subject}: the rows that would ${fate} (${reason}) cannot be counted${error ? `: ${error}` : " beforehand"}`
    : `${subject}: ${count(rows, "row")} would ${fate} (${reason})`;
}
