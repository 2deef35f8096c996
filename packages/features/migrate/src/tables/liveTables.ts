import {
  pathOf,
  snapshotOfCatalogue,
  type Changes,
  type Records,
  type Snapshot,
} from "@schemawright/changes";
import { readCatalogue, type Connection } from "@schemawright/database";
import type { Reporter } from "@schemawright/diagnostics";

type Queryable = Pick<Connection, "source" | "query">;

/** What a database holds, to compare with the tables that are wanted. */
export async function readLiveSnapshot(
  connection: Queryable,
  wanted: Snapshot,
): Promise<Snapshot> {
  const { dialect, tables, records } = wanted;
  const others = tables.flatMap(({ schema }) => schema ?? []);
  // MySQL's catalogue has only the current database, unless others are named.
  const catalogue = await readCatalogue(
    connection,
    dialect.abilities.namespace === "database" && others.length > 0
      ? [...new Set([connection.source.driver.database!, ...others])]
      : undefined,
  );
  const table = catalogue.tables.find(
    ({ schema, name }) =>
      name === records.name &&
      schema === (records.schema ?? catalogue.defaultSchema),
  );
  const rows: Records = table
    ? await connection.query(`SELECT * FROM ${dialect.ddl.path(table)}`)
    : [];
  return snapshotOfCatalogue(catalogue, rows, wanted);
}

const BOOKKEEPING =
  /migration|^typeorm_|^schemawright_|^query-result-cache$|^spatial_ref_sys$/i;

/**
 * A table that the schema does not have is never touched. So when a type is renamed, its new table starts empty, and the rows
 * would seem to be gone. `formerly` are tables that the schema is known to have had.
 */
export async function warnOfLeftRows(
  { before, pairs, created, dropped }: Changes,
  connection: Pick<Queryable, "query">,
  formerly: readonly string[],
  fix: (table: string) => string,
  report: Reporter,
): Promise<void> {
  const taken = new Set([...pairs.map((pair) => pair.before), ...dropped]);
  const schemas = new Set(
    created
      .filter(({ name }) => !BOOKKEEPING.test(name))
      .map(({ schema }) => schema),
  );
  const left: string[] = [];
  for (const table of before.tables) {
    const isSuspect =
      formerly.includes(pathOf(table)) ||
      (schemas.has(table.schema) && !BOOKKEEPING.test(table.name));
    if (table.kind !== "table" || taken.has(table) || !isSuspect) continue;
    // A table that this user may not read is another application's.
    const rows = await connection
      .query(`SELECT 1 FROM ${before.dialect.ddl.path(table)} LIMIT 1`)
      .catch(() => []);
    if (rows.length > 0) left.push(pathOf(table));
  }
  if (left.length === 0) return;
  const fresh = created.map(pathOf).filter((name) => !BOOKKEEPING.test(name));
  report.warning(
    "changed-table",
    `The schema does not have ${left.length > 1 ? "the tables" : "the table"} ${left.join(", ")}, whose rows are left behind${fresh.length > 0 ? `, while ${fresh.join(", ")} will start empty` : ""}.`,
    { fix: fix(left[0]!) },
  );
}
