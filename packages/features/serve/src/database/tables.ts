import { messageOf, type Reporter } from "@schemawright/diagnostics";
import type { DataSource, EntityMetadata, EntitySchema } from "typeorm";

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
