import {
  count,
  fail,
  messageOf,
  type Reporter,
} from "@schemawright/diagnostics";
import { dialectOfDriver } from "@schemawright/sql";
import type { DataSource, EntityMetadata, Table, TableColumn } from "typeorm";
import { quoted } from "./tables";

/** What to do when synchronizing would drop or change a column that holds values. */
export type OnLoss = "refuse" | "warn";

type Column = EntityMetadata["columns"][number];

const NEEDS_VALUE =
  "Rows that are there need a new field to be nullable, or to have @Column(default: …).";

const rebuildOf = ({ options }: DataSource) =>
  dialectOfDriver(options.type)!.typeorm.rebuild;

/** Whether the database would round or reread the values, and say nothing. */
function isNarrowed(
  { driver }: DataSource,
  old: TableColumn,
  next: Column,
): boolean {
  const isLess = (
    before: number | null | undefined,
    after: number | null | undefined,
  ) => after != null && after < (before ?? Infinity);
  const [from, to] = [old.type, driver.normalizeType(next)];
  const isText = (type: string) => /char|text/.test(type);
  if (!driver.findChangedColumns([old], [next]).length) return false;
  return (
    (from !== to && !(isText(from) && isText(to))) ||
    isLess(old.precision, next.precision) ||
    isLess(old.scale, next.scale)
  );
}

/** The tables that are there, each with what it is to become, and the statements that would do that. */
async function pendingChanges(
  source: DataSource,
): Promise<{ tables: [Table, EntityMetadata][]; statements: string[] }> {
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  if (upQueries.length === 0) return { tables: [], statements: [] };
  const runner = source.createQueryRunner();
  const tables = await runner
    .getTables(
      source.entityMetadatas
        .filter((each) => each.synchronize && each.tableType !== "view")
        .map(({ tablePath }) => tablePath),
    )
    .finally(() => runner.release());
  return {
    statements: upQueries.map(({ query }) => query),
    tables: tables.map((table) => [
      table,
      source.entityMetadatas.find(
        ({ tablePath, tableName }) =>
          tablePath === table.name ||
          tableName === table.name.split(".").at(-1),
      )!,
    ]),
  };
}

/** Names the columns that would lose their values. TypeORM drops and adds a column to change its type, and may take a new one for a renamed one. */
async function findLosses(
  source: DataSource,
  onLoss: OnLoss,
): Promise<string[]> {
  const { tables, statements } = await pendingChanges(source);
  const { driver } = source;
  const losses: string[] = [];
  for (const [table, metadata] of tables) {
    const held = async (sql: string) =>
      Number(
        (
          await source.query(
            `SELECT COUNT(${sql}) AS held FROM ${quoted(source, table.name)}`,
          )
        )[0].held,
      );
    for (const old of table.columns.filter((each) => !each.asExpression)) {
      const next = metadata.findColumnWithDatabaseName(old.name);
      const drop = `${driver.escape(metadata.tableName)} DROP COLUMN ${driver.escape(old.name)}`;
      const isDoomed =
        !next ||
        statements.some((each) => each.endsWith(drop)) ||
        isNarrowed(source, old, next);
      const values = isDoomed ? await held(driver.escape(old.name)) : 0;
      if (values > 0)
        losses.push(`${table.name}.${old.name} (${count(values, "value")})`);
    }
    // The old ids would name rows of another table.
    for (const { columnNames, referencedTableName } of table.foreignKeys) {
      const next = metadata.foreignKeys.find(
        (key) => `${key.columnNames}` === `${columnNames}`,
      );
      const isMoved =
        next &&
        next.referencedEntityMetadata.tableName !==
          referencedTableName.split(".").at(-1);
      const values = isMoved ? await held(driver.escape(columnNames[0]!)) : 0;
      if (values > 0)
        losses.push(
          `${table.name}.${columnNames} (${count(values, "link")} to ${referencedTableName})`,
        );
    }
    const rebuild = rebuildOf(source);
    if (
      rebuild &&
      statements.includes(`DROP TABLE ${driver.escape(table.name)}`)
    )
      for (const { name } of await source.query(rebuild.selectTriggers, [
        table.name,
      ]))
        losses.push(`the trigger ${name}`);
    // MySQL would make up a value for each row.
    const required = metadata.columns.find(
      (each) =>
        !table.findColumnByName(each.databaseName) &&
        !each.isNullable &&
        !each.isGenerated &&
        !each.asExpression &&
        !each.isVirtualProperty &&
        each.default === undefined,
    );
    const isRefusedAnyway = losses.length > 0 && onLoss === "refuse";
    if (required && !isRefusedAnyway && (await held("*")) > 0)
      refuseChange(
        `${table.name}.${required.databaseName} has no default`,
        NEEDS_VALUE,
      );
  }
  return losses;
}

function refuseChange(reason: string, fix?: string): never {
  fail(
    "changed-table",
    `The tables cannot be changed to fit the schema: ${reason}.`,
    { fix },
  );
}

export async function synchronize(
  source: DataSource,
  onLoss: OnLoss,
  report: Reporter,
): Promise<void> {
  const losses = await findLosses(source, onLoss);
  if (losses.length > 0 && onLoss === "refuse")
    fail(
      "changed-table",
      `Synchronizing would drop or change ${losses.join(", ")}.`,
      {
        fix: 'For a renamed field, keep the column with @Column(name: "…"). Otherwise migrate the rows yourself, or add --force.',
      },
    );
  const rebuild = rebuildOf(source);
  const counters: { name: string; seq: number }[] = rebuild
    ? await source.query(rebuild.selectCounters).catch(() => [])
    : [];
  await source.synchronize().catch((error: unknown) => {
    const reason = messageOf(error).replace("temporary_", "");
    refuseChange(reason, /null/i.test(reason) ? NEEDS_VALUE : undefined);
  });
  // A table that is made anew would give out the ids of deleted rows again.
  for (const { name, seq } of counters)
    await source.query(rebuild!.raiseCounter, [seq, name, seq]);
  if (losses.length > 0)
    report.warning(
      "changed-table",
      `The schema no longer has ${losses.join(", ")} as it was, so that column was dropped, renamed or converted.`,
    );
}

/** Renaming a type or a many-to-many field starts a new table, and the rows would seem to be gone. */
export async function warnOfAbandoned(
  before: DataSource | undefined,
  source: DataSource,
  report: Reporter,
): Promise<void> {
  for (const { tablePath } of before?.entityMetadatas ?? []) {
    if (source.entityMetadatas.some((each) => each.tablePath === tablePath))
      continue;
    const rows: unknown[] = await source
      .query(`SELECT 1 FROM ${quoted(source, tablePath)} LIMIT 1`)
      .catch(() => []);
    if (rows.length > 0)
      report.warning(
        "changed-table",
        `The table ${tablePath} keeps its rows, but is no longer served.`,
      );
  }
}
