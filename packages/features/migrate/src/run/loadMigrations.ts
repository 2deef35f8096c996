import type { RowCheck } from "@schemawright/changes";
import type { Typeorm } from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { displayPath, findFiles, statOrNothing } from "@schemawright/files";
import type { DataSource, MigrationInterface, QueryRunner } from "typeorm";

export interface Migration {
  /** What TypeORM records it as. */
  name: string;
  file: string;
  instance: MigrationInterface & { checks?: readonly RowCheck[] };
}

const timeOf = ({ name }: Migration): number => Number(name.slice(-13));

/** Every migration in a folder, whoever wrote it, oldest first. */
export async function loadMigrations(
  folder: string,
  { loader, report }: Pick<JobContext, "loader" | "report">,
): Promise<Migration[]> {
  const paths = statOrNothing(folder)
    ? await findFiles("**/*.{ts,mts,cts,js,mjs,cjs}", folder, [
        "**/*.d.*",
        "**/*.{test,spec}.*",
      ])
    : [];
  const seen = new Set<unknown>();
  const byName = new Map<string, Migration>();
  for (const path of paths.sort())
    for (const value of Object.values(
      await loader.load(path, "invalid-input", report),
    )) {
      if (typeof value !== "function" || seen.has(value)) continue;
      seen.add(value);
      const instance =
        /^class\b/.test(String(value)) || value.prototype?.up
          ? new (value as new () => Migration["instance"])()
          : undefined;
      if (typeof instance?.up !== "function") continue;
      const [name, file] = [instance.name ?? value.name, displayPath(path)];
      if (!/\d{13}$/.test(name))
        fail(
          "invalid-history",
          `The name of the migration ${name} does not end in a time of 13 digits.`,
          { location: { file } },
        );
      if (byName.has(name))
        fail(
          "invalid-history",
          `The migration ${name} is in ${byName.get(name)!.file} too.`,
          { location: { file } },
        );
      byName.set(name, { name, file, instance });
    }
  return [...byName.values()].sort((a, b) => timeOf(a) - timeOf(b));
}

/** The migrations that TypeORM's table does not list. This does not create that table. */
export async function pendingAmong(
  migrations: readonly Migration[],
  { MigrationExecutor }: Typeorm,
  source: DataSource,
  runner: QueryRunner,
): Promise<Migration[]> {
  const { schema, migrationsTableName = "migrations" } = source.options as {
    schema?: string;
    migrationsTableName?: string;
  };
  const executed = (await runner.hasTable(
    source.driver.buildTableName(migrationsTableName, schema),
  ))
    ? await new MigrationExecutor(source, runner).getExecutedMigrations()
    : [];
  return migrations.filter(
    ({ name }) => !executed.some((each) => each.name === name),
  );
}
