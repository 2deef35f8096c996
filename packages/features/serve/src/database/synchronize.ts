import {
  compare,
  NO_DECISIONS,
  pathOf,
  planSteps,
  snapshotOfMetadata,
  type MappedTable,
  type Plan,
  type Snapshot,
} from "@schemawright/changes";
import { fail, messageOf, type Reporter } from "@schemawright/diagnostics";
import {
  countRows,
  describeCount,
  readLiveSnapshot,
  warnOfLeftRows,
  type Counted,
} from "@schemawright/migrate";
import { dialectOfDriver, type Statement } from "@schemawright/sql";
import type { DataSource, QueryRunner } from "typeorm";

/** What to do about a change that would lose values. To `keep` is to leave a removed field's column there, and warn of the rest. */
export type OnLoss = "refuse" | "warn" | "keep";

const list = (found: readonly Counted[]): string =>
  found.map((each) => `\n    ${describeCount(each)}`).join("");

/** Changes the tables to fit the entities, by the steps that a migration would take. `schema` has the same tables, and `former` their last version. */
export async function synchronize(
  source: DataSource,
  schema: Snapshot,
  former: Snapshot | undefined,
  onLoss: OnLoss,
  report: Reporter,
): Promise<void> {
  const dialect = dialectOfDriver(source.options.type)!;
  const runner = source.createQueryRunner();
  const query = (sql: string, values?: unknown[]) => runner.query(sql, values);
  try {
    const wanted = withMeanings(snapshotOfMetadata(source, dialect), schema);
    const live = withMeanings(
      await readLiveSnapshot({ source, query }, wanted),
      former,
    );
    const kept = leaveWhatIsThere(live, wanted, onLoss === "keep");
    const changes = compare(live, wanted, {
      ...NO_DECISIONS,
      allowsLosses: true,
    });
    const plan = planSteps(changes);
    const found = await countRows(
      plan.steps.flatMap(({ checks }) => checks),
      query,
      dialect,
    );
    const losses = found.filter(({ effect }) => effect === "loses");
    const failures = found.filter(
      ({ effect, rows }) => effect === "fails" && rows,
    );
    if (losses.length > 0 && onLoss === "refuse")
      fail("changed-table", `Synchronizing would lose values:${list(losses)}`, {
        fix: 'For a renamed field, keep the column with @Column(name: "…"). Otherwise write a migration with `schemawright migrate new`, or add --force.',
      });
    if (failures.length > 0)
      fail(
        "changed-table",
        `The tables cannot be changed to fit the schema:${list(failures)}`,
        {
          fix: "Mend those rows. A new field has to be nullable, or to have @Column(default: …).",
        },
      );
    await warnOfLeftRows(
      changes,
      { query },
      former?.tables.map(pathOf) ?? [],
      (table) =>
        `If a type was renamed, keep its table with @Entity(name: "${table}"), or write a migration with \`schemawright migrate new --rename\`.`,
      report,
    );
    await apply(plan, runner, dialect.ddl.isTransactional);
    if (losses.length > 0)
      report.warning(
        "changed-table",
        `Synchronizing has lost values:${list(losses)}`,
      );
    if (kept.length > 0)
      report.warning(
        "changed-table",
        `The schema no longer has ${kept.join(", ")}, whose values are kept in case it comes back.`,
      );
  } finally {
    await runner.release();
  }
}

/** Adds what only a schema says of the values in a column, such as the fields of its JSON. */
function withMeanings(
  snapshot: Snapshot,
  schema: Snapshot | undefined,
): Snapshot {
  const tables = new Map(schema?.tables.map((table) => [pathOf(table), table]));
  for (const table of snapshot.tables)
    for (const column of table.columns) {
      const known = tables
        .get(pathOf(table))
        ?.columns.find(({ name }) => name === column.name);
      if (known)
        Object.assign(column, {
          holds: known.holds,
          contents: known.contents,
          isRemembered: true,
        });
    }
  return snapshot;
}

/** Adds to the wanted tables what is to stay as it is, and names the columns that the schema has just lost. */
function leaveWhatIsThere(
  live: Snapshot,
  wanted: Snapshot,
  keepsColumns: boolean,
): string[] {
  const byPath = new Map(live.tables.map((table) => [pathOf(table), table]));
  return wanted.tables.flatMap((table) => {
    const old = byPath.get(pathOf(table));
    if (!old || table.kind !== "table") return [];
    // No snapshot relies on the name, so a key is not renamed for its sake.
    if (table.primaryKey && old.primaryKey?.name)
      table.primaryKey.name = old.primaryKey.name;
    // A schema that names no collation or comment has no wish about them.
    for (const column of table.columns) {
      const { type, charset, collation, comment } =
        old.columns.find(({ name }) => name === column.name) ?? {};
      const isText = [type, column.type].every(
        (each) => wanted.dialect.columnType(each ?? "")?.kind === "text",
      );
      if (isText && !column.charset && !column.collation)
        Object.assign(column, { charset, collation });
      column.comment ??= comment;
    }
    return keepsColumns && !table.linkedBy
      ? keepColumns(old, table, wanted)
      : [];
  });
}

/** A removed column stays, but asks nothing of new rows. */
function keepColumns(
  old: MappedTable,
  table: MappedTable,
  wanted: Snapshot,
): string[] {
  const has = ({ columns }: MappedTable, name: string): boolean =>
    columns.some((each) => each.name.toLowerCase() === name.toLowerCase());
  const removed = old.columns.filter(
    ({ name, computed }) => !computed && !has(table, name),
  );
  table.columns.push(
    ...removed.map((column) => ({
      ...column,
      isNullable: true,
      counter: undefined,
    })),
  );
  // A link whose row is deleted meanwhile could not come back.
  for (const key of old.foreignKeys) {
    const target = wanted.tables.find(
      (each) => pathOf(each) === pathOf(key.target),
    );
    if (
      key.columns.every((name) => removed.some((each) => each.name === name)) &&
      (!target || `${target.primaryKey?.columns}` === `${key.targetColumns}`)
    )
      table.foreignKeys.push({ ...key, onDelete: "SET NULL" });
  }
  return removed
    .filter(({ isRemembered }) => isRemembered)
    .map(({ name }) => `${pathOf(table)}.${name}`);
}

async function apply(
  { opening, steps, closing }: Plan,
  runner: QueryRunner,
  isTransactional: boolean,
): Promise<void> {
  if (steps.length === 0) return;
  async function run(statement: Statement): Promise<void> {
    if (typeof statement === "string") await runner.query(statement);
    else if ("forEach" in statement)
      for (const { sql } of await runner.query(statement.forEach))
        await runner.query(sql);
    else if ((await runner.query(statement.refuse)).length > 0)
      throw new Error(statement.because);
  }
  const done: string[] = [];
  // On SQLite, this turns foreign keys off.
  await runner.beforeMigration();
  try {
    if (isTransactional) await runner.startTransaction();
    for (const statement of opening) await run(statement);
    for (const { statements, description } of steps) {
      for (const statement of statements) await run(statement);
      done.push(description);
    }
    for (const statement of closing) await run(statement);
    if (isTransactional) await runner.commitTransaction();
  } catch (error) {
    if (runner.isTransactionActive) await runner.rollbackTransaction();
    const left =
      isTransactional || done.length === 0
        ? ""
        : ` These steps are done:${done.map((each) => `\n    ${each}`).join("")}`;
    fail(
      "changed-table",
      `The tables cannot be changed to fit the schema: ${messageOf(error).replace(/\.$/, "")}.${left}`,
    );
  } finally {
    await runner.afterMigration();
  }
}
