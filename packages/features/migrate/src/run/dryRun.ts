import { count } from "@schemawright/diagnostics";
import type { Outcome } from "@schemawright/engine";
import { countRows, describeCount } from "./countRows";
import { Journal } from "./journal";
import type { Migration } from "./loadMigrations";
import type { Target } from "./target";

/** Lists the pending migrations, each with the rows that it would fail on or take a value from. */
export async function dryRun(
  pending: readonly Migration[],
  { runner, dialect }: Target,
): Promise<Outcome> {
  const say = (line: string): unknown => process.stdout.write(`${line}\n`);
  let hasFailed = false;
  for (const [at, migration] of pending.entries()) {
    const applied = dialect.ddl.isTransactional
      ? []
      : await new Journal(runner, migration, dialect).applied();
    if (applied.length > 0) {
      say(
        `${migration.name}: would go on after ${count(applied.length, "statement")}; its rows are not counted`,
      );
      continue;
    }
    const found = await countRows(
      migration.instance.checks ?? [],
      (sql) => runner.query(sql),
      dialect,
    );
    say(
      `${migration.name}: would be applied${at > 0 && found.length > 0 ? "; counted on the rows as they are now" : ""}`,
    );
    // The tables of a later migration may be made by an earlier one.
    for (const each of found)
      say(`  ${describeCount(at > 0 ? { ...each, error: undefined } : each)}`);
    hasFailed ||= found.some(
      ({ effect, rows, error }) =>
        (effect === "fails" && rows) || (at === 0 && error),
    );
  }
  return {
    hasFailed,
    summary: `${count(pending.length, "migration")} pending${hasFailed ? ", which would fail" : ""}. Nothing was changed.`,
  };
}
