import { withoutSecrets, type Settings } from "@schemawright/database";
import { fail, messageOf, SchemawrightError } from "@schemawright/diagnostics";
import type { DriverError } from "@schemawright/sql";
import type { MigrationInterface } from "typeorm";
import { countRows, describeCount, type Counted } from "./countRows";
import { closeJournal, Journal } from "./journal";
import { pendingAmong, type Migration } from "./loadMigrations";
import type { Target } from "./target";

const list = (lines: readonly string[]): string =>
  lines.map((line) => `\n    ${line.replace(/\s*\n\s*/g, " ")}`).join("");

/** The checks of a migration that find rows which would stop it. */
async function obstacles(
  { instance }: Migration,
  { runner, dialect }: Target,
): Promise<Counted[]> {
  const checks = (instance.checks ?? []).filter(
    ({ effect, sql }) => effect === "fails" && sql,
  );
  return countRows(checks, (sql) => runner.query(sql), dialect);
}

/** Has TypeORM's executor apply one migration and record it. */
export async function applyMigration(
  migration: Migration,
  target: Target,
  settings: Settings,
): Promise<void> {
  const { typeorm, source, runner, dialect } = target;
  const { name, file, instance } = migration;
  const journal = dialect.ddl.isTransactional
    ? undefined
    : new Journal(runner, migration, dialect);
  if (journal && (await journal.applied()).length === 0) {
    const found = await obstacles(migration, target);
    if (found.length > 0)
      fail(
        "migration-failed",
        `${name} was not started, and nothing of it is applied:${list(found.map(describeCount))}`,
        {
          location: { file },
          fix: "Mend the rows or the migration. If its `up` deals with them, remove the check from its `checks`.",
        },
      );
  }

  const up = (await journal?.open()) ?? (() => instance.up(runner));
  const wrapped: MigrationInterface = {
    name,
    transaction: instance.transaction,
    async up() {
      // On a file, the transaction is the only lock, so only from within it does this hold.
      if (
        !dialect.migrating.tryLock &&
        (await pendingAmong([migration], typeorm, source, runner)).length === 0
      )
        throw new Error("Another run has applied it meanwhile.");
      await up();
    },
    down: async () => {},
  };
  source.migrations.splice(0, Infinity, wrapped);
  // The executor would print the failure itself, and ahead of our account of it.
  source.logger.logMigration = () => {};
  const executor = new typeorm.MigrationExecutor(source, runner);
  executor.transaction = "each";
  try {
    await executor.executePendingMigrations();
  } catch (error) {
    if (error instanceof SchemawrightError) throw error;
    const { query, driverError = error } = error as {
      query?: string;
      driverError?: unknown;
    };
    const lines = [`${name} failed: ${messageOf(error).replace(/\.$/, "")}.`];
    if (query) lines.push(`The statement was:${list([query])}`);
    lines.push(await accountOf(migration, target, journal));
    fail("migration-failed", withoutSecrets(lines.join("\n  "), settings), {
      location: { file },
      fix:
        dialect.errorKind(driverError as DriverError) === "busy"
          ? "Another session holds the table. Run this again when it is done, or raise --lock-timeout."
          : journal &&
            "Mend the rows, or the statements that are not applied. The next run goes on from there.",
    });
  }
  if (journal) await closeJournal(runner, [migration]);
  target.save();
}

/** What a failed migration has left in the database. */
async function accountOf(
  migration: Migration,
  target: Target,
  journal: Journal | undefined,
): Promise<string> {
  if (journal) {
    const applied = await journal.applied().catch(() => undefined);
    if (!applied)
      return "The connection is lost. The next run finds out what was applied.";
    return applied.length === 0
      ? "Nothing of it is applied."
      : `These statements are applied, and the rest are not:${list(applied.map(({ statement }) => statement))}`;
  }
  if (migration.instance.transaction === false && !target.file)
    return "It runs outside a transaction, so its earlier statements are applied.";
  const found = await obstacles(migration, target).catch(() => []);
  return `Nothing of it is applied.${list(found.filter(({ rows }) => rows).map(describeCount))}`;
}
