import type { Reporter } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import type { Database } from "../databases/database";
import type { Target } from "../databases/target";

/**
 * Starts the counters of new tables where the source's stand, so that the ids of deleted rows are not handed out again.
 * It runs before any row is written, since MySQL commits when a table is altered. The keys of `plans` are the source's tables.
 */
export async function startCounters(
  source: Database,
  target: Target,
  plans: ReadonlyMap<Table, Table>,
  report: Reporter,
): Promise<void> {
  const { ddl } = target.database.dialect;
  const lost: string[] = [];
  for (const [table, plan] of plans)
    for (const [at, column] of plan.columns.entries()) {
      if (!column.counter) continue;
      const last = await source.lastNumber(table, table.columns[at]!);
      if (last !== undefined) {
        if (last < 1n) continue;
        const sql = ddl.startCounter(plan, column, last);
        if (sql && !(await target.attempt(sql))) continue;
        if (
          await source.hasRows(table, `${source.quote(column.name)} >= ${last}`)
        )
          continue;
      }
      lost.push(`${table.name}.${column.name}`);
    }
  if (lost.length > 0)
    report.warning(
      "left-out",
      `The target counts on from the highest id, and so may hand out those of deleted rows, in ${lost.join(", ")}.`,
    );
}
