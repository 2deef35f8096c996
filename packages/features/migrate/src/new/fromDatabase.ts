import type { Changes, Snapshot } from "@schemawright/changes";
import { Connection } from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { databaseAt } from "@schemawright/pull";
import { dialectOfDriver, type Dialect } from "@schemawright/sql";
import type { History } from "../history/history";
import { loadMigrations, pendingAmong } from "../run/loadMigrations";
import { readLiveSnapshot, warnOfLeftRows } from "../tables/liveTables";

/** Compares with a live database, which is only read. */
export async function changesFromDatabase(
  address: string,
  history: History,
  wantedFor: (server: Dialect) => Promise<Snapshot>,
  settle: (before: Snapshot, after: Snapshot) => Promise<Changes>,
  context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<Changes> {
  const { settings, folder } = await databaseAt(address, context);
  const use = <T>(work: (connection: Connection) => Promise<T>): Promise<T> =>
    Connection.use(settings, { folder, cwd: context.cwd }, work);
  const migrations = await loadMigrations(history.folder, context);
  const [live, wanted] = await use(async (connection) => {
    const { typeorm, source, runner } = connection;
    const [pending] = await pendingAmong(migrations, typeorm, source, runner);
    // Its changes would be written a second time.
    if (pending)
      fail(
        "invalid-history",
        `The database has not had the migration ${pending.name}.`,
        {
          fix: "Run `schemawright migrate run` first.",
        },
      );
    const after = await wantedFor(dialectOfDriver(source.options.type)!);
    return [await readLiveSnapshot(connection, after), after] as const;
  });
  // No transaction stays open while a person thinks about a question.
  const changes = await settle(live, wanted);
  await use((connection) =>
    warnOfLeftRows(
      changes,
      connection,
      [],
      (table) =>
        `If a type was renamed, delete this migration and its snapshot, and add --rename ${table}=NewName.`,
      context.report,
    ),
  );
  return changes;
}
