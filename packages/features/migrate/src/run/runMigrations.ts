import { setTimeout } from "node:timers/promises";
import { failConnection, isFromDatabase } from "@schemawright/database";
import {
  count,
  fail,
  messageOf,
  type Reporter,
} from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { displayPath, ModuleLoader, statOrNothing } from "@schemawright/files";
import { databaseAt } from "@schemawright/pull";
import type { RunFlags } from "../flags";
import { suits } from "../history/dialects";
import { History } from "../history/history";
import { applyMigration } from "./applyMigration";
import { dryRun } from "./dryRun";
import { closeJournal } from "./journal";
import { loadMigrations, pendingAmong, type Migration } from "./loadMigrations";
import { fileOf, Target } from "./target";

/** How a run loses the race for a SQLite file, which has no lock that outlasts a transaction. */
const RACE =
  /Another program is using|database is locked|"?migrations"? already exists|has applied it meanwhile/;

export async function runMigrations(
  address: string,
  flags: RunFlags,
  host: CommandHost,
  report: Reporter,
): Promise<Outcome> {
  const cwd = process.cwd();
  const context = { cwd, loader: new ModuleLoader(cwd), report };
  const history = new History(flags, cwd, report);
  history.verify();
  const migrations = await host.withoutStdout(() =>
    loadMigrations(history.folder, context),
  );
  if (migrations.length === 0)
    fail(
      "missing-input",
      `There is no migration in ${displayPath(history.folder)}.`,
      {
        fix: "Name their folder with --dir, or write one with `schemawright migrate new`.",
      },
    );
  const { settings, folder, file } = await host.withoutStdout(() =>
    databaseAt(address, context),
  );
  const entities =
    file === undefined
      ? []
      : await (
          await import("../tables/entityTables")
        ).listedEntities(settings, file, context);
  const path = fileOf(settings, cwd);
  if (flags.dryRun && path && !statOrNothing(path))
    return {
      summary: `There is no ${displayPath(path)} yet. A run would create it, and apply ${count(migrations.length, "migration")}.`,
    };
  const written = history.last()?.dialect;
  let applied = 0;

  async function attempt(): Promise<Outcome> {
    const target = await Target.open(settings, {
      folder,
      cwd,
      entities,
      lockTimeout: flags.lockTimeout,
      isReadOnly: Boolean(flags.dryRun),
    });
    const { typeorm, source, runner, dialect } = target;
    const pending = (): Promise<Migration[]> =>
      pendingAmong(migrations, typeorm, source, runner);
    try {
      if (written && !suits(written, dialect))
        fail(
          "invalid-option",
          `The migrations are for ${written.title}, and the database is ${dialect.title}.`,
        );
      if (flags.dryRun) return await dryRun(await pending(), target);
      await target.lock(() =>
        process.stderr.write("Waiting for another run to finish.\n"),
      );
      for (const migration of await pending()) {
        await applyMigration(migration, target, settings);
        process.stdout.write(`${migration.name}: applied\n`);
        applied++;
      }
      // A run may have been killed just before it did this.
      if (!dialect.ddl.isTransactional) await closeJournal(runner, migrations);
      return {
        summary:
          applied > 0
            ? `Applied ${count(applied, "migration")}.`
            : "The database has had every migration.",
      };
    } catch (error) {
      if (isFromDatabase(error)) failConnection(error, settings, true);
      throw error;
    } finally {
      await target.close();
    }
  }

  const deadline = Date.now() + 1000 * flags.lockTimeout;
  for (;;)
    try {
      return await attempt();
    } catch (error) {
      if (!path || !RACE.test(messageOf(error)) || Date.now() > deadline)
        throw error;
      await setTimeout(100);
    }
}
