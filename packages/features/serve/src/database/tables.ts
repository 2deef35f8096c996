import {
  count,
  fail,
  messageOf,
  type Reporter,
} from "@schemawright/diagnostics";
import type { DataSource, EntityMetadata, EntitySchema } from "typeorm";

/** What to do when synchronizing would drop a column that holds values. */
export type OnLoss = "refuse" | "warn";

const quoted = ({ driver }: DataSource, path: string): string =>
  path
    .split(".")
    .map((part) => driver.escape(part))
    .join(".");

/** Why the columns of a table cannot be read, if they cannot. */
function readingProblem(
  source: DataSource,
  { tablePath, columns }: EntityMetadata,
): Promise<string | undefined> {
  // Without its table's name, SQLite takes a quoted name that it does not know for text.
  const names = columns
    .filter((each) => !each.isVirtualProperty)
    .map(({ databaseName }) => `t.${source.driver.escape(databaseName)}`);
  return source
    .query(
      `SELECT ${names.join(", ")} FROM ${quoted(source, tablePath)} t WHERE 1 = 0`,
    )
    .then(() => undefined, messageOf);
}

export const hasTable = async (
  source: DataSource,
  entity: EntitySchema,
): Promise<boolean> =>
  (await readingProblem(source, source.getMetadata(entity))) === undefined;

export async function checkTables(
  source: DataSource,
  report: Reporter,
): Promise<void> {
  for (const metadata of source.entityMetadatas) {
    const problem = await readingProblem(source, metadata);
    if (problem === undefined) continue;
    // A table that this user may not read is no reason to withhold the others.
    const isMissing = /no such|does ?n.t exist|unknown column/i.test(problem);
    report[isMissing ? "error" : "warning"](
      "changed-table",
      `The table ${metadata.tablePath} cannot be read as ${metadata.name}: ${problem}.`,
      {
        fix: isMissing
          ? "Add --synchronize to create and change tables, or make the schema with `pull --to sdl`."
          : undefined,
      },
    );
  }
  report.throwIfErrors();
}

/** The columns that would lose their values. TypeORM drops and adds a column to change its type, and may take a new one for a renamed one. */
async function doomedColumns(
  source: DataSource,
): Promise<[table: string, column: string][]> {
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  if (upQueries.length === 0) return [];
  const runner = source.createQueryRunner();
  const tables = await runner
    .getTables(
      source.entityMetadatas
        .filter((each) => each.synchronize && each.tableType !== "view")
        .map(({ tablePath }) => tablePath),
    )
    .finally(() => runner.release());
  const statements = upQueries.map(({ query }) => query);
  return tables.flatMap(({ name, columns }) => {
    const metadata = source.entityMetadatas.find(
      ({ tablePath, tableName }) =>
        tablePath === name || tableName === name.split(".").at(-1),
    )!;
    const isDropped = (column: string) =>
      statements.some((each) =>
        each.endsWith(
          `${source.driver.escape(metadata.tableName)} DROP COLUMN ${source.driver.escape(column)}`,
        ),
      );
    return columns
      .filter(
        (each) =>
          !each.asExpression &&
          (!metadata.findColumnWithDatabaseName(each.name) ||
            isDropped(each.name)),
      )
      .map((each): [string, string] => [name, each.name]);
  });
}

export async function synchronize(
  source: DataSource,
  onLoss: OnLoss,
  report: Reporter,
): Promise<void> {
  const losses: string[] = [];
  for (const [table, column] of await doomedColumns(source)) {
    const [{ held }] = await source.query(
      `SELECT COUNT(${source.driver.escape(column)}) AS held FROM ${quoted(source, table)}`,
    );
    if (Number(held) > 0)
      losses.push(`${table}.${column} (${count(Number(held), "value")})`);
  }
  if (losses.length > 0 && onLoss === "refuse")
    fail("changed-table", `Synchronizing would drop ${losses.join(", ")}.`, {
      fix: 'For a renamed field, keep the column with @Column(name: "…"). Otherwise migrate the rows yourself, or add --force.',
    });
  await source.synchronize().catch((error: unknown) =>
    fail(
      "changed-table",
      `The tables cannot be changed to fit the schema: ${messageOf(error).replace("temporary_", "")}.`,
      {
        fix: "Rows that are there need a new field to be nullable, or to have @Column(default: …).",
      },
    ),
  );
  if (losses.length > 0)
    report.warning(
      "changed-table",
      `The schema no longer has ${losses.join(", ")} as it was, so that column was dropped or renamed.`,
    );
}
