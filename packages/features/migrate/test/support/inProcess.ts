// What `migrate new` and `migrate run` do, without a process for each.
import { transformSync } from "esbuild";
import mysql from "mysql2";
import * as typeorm from "typeorm";
import * as oldTypeorm from "typeorm-0.3";
import { onTestFinished, vi } from "vitest";
import {
  compare,
  fieldsWithoutValues,
  planSteps,
  reversed,
} from "../../../../core/changes/src";
import {
  connect,
  readAddress,
  readCatalogue,
  setUpSessions,
} from "../../../../core/database/src";
import { Reporter } from "../../../../core/diagnostics/src";
import { schemaToJS } from "../../../../core/schema/src";
import { dialectOfDriver } from "../../../../core/sql/src";
import { newDatabase } from "../../../../dev/support/newDatabase";
import { SERVERS } from "../../../../dev/support/suite";
import { readSnapshot, snapshotText } from "../../src/history/snapshotFile";
import { migrationText } from "../../src/new/migrationText";
import { applyMigration } from "../../src/run/applyMigration";
import { snapshotOfSchema } from "../../src/tables/schemaTables";

export const LIBRARIES = { 1: typeorm, 0.3: oldTypeorm };
export const EVERY_DATABASE = [
  ...SERVERS,
  { name: "SQLite", dialect: "sqlite", select() {} },
];

/** An empty database, with what `applyMigration` needs of it. */
export async function openTarget(family, version = "1", address = undefined) {
  // The two versions share one global store, and each needs its own kind.
  vi.stubGlobal("typeormMetadataArgsStorage", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  if (family !== "sqlite") address ??= await newDatabase(undefined, family);
  const settings = address
    ? {
        ...readAddress(address, "."),
        driver: { mysql }[family],
        installExtensions: false,
      }
    : { type: "sqljs" };
  const source = setUpSessions(await connect(LIBRARIES[version], settings));
  const runner = source.createQueryRunner();
  const close = () =>
    runner
      .release()
      .then(() => source.destroy())
      .catch(() => {});
  onTestFinished(close);
  const dialect = dialectOfDriver(source.options.type);
  const query = (sql, values) => source.query(sql, values);
  return {
    typeorm: LIBRARIES[version],
    source,
    runner,
    dialect,
    address,
    settings,
    query,
    close,
    save() {},
  };
}

/** The snapshot of a schema, as it is read back from its file. */
export async function snapshotOf(sdl, dialect, typeormVersion = "1") {
  const made = await snapshotOfSchema(
    schemaToJS(sdl),
    { typeormVersion },
    dialect,
    { cwd: ".", report: new Reporter() },
  );
  return readSnapshot({
    name: "snapshot.json",
    text: snapshotText(made, undefined),
  });
}

let migrations = 0;

/** `flags` are `renames`, `drops` and `fills`, as plain objects and lists or as they are. */
export function migrationOf(
  before,
  after,
  { renames = {}, drops = [], fills = {} } = {},
) {
  const mapOf = (given) =>
    given instanceof Map ? given : new Map(Object.entries(given));
  const changes = compare(before ?? { ...after, tables: [] }, after, {
    renames: mapOf(renames),
    drops: new Set(drops),
    fills: mapOf(fills),
  });
  if (changes.questions.length > 0)
    throw new Error(changes.questions.map(({ problem }) => problem).join("\n"));
  const name = `Test${1e12 + migrations++}`;
  const text = migrationText(
    name,
    planSteps(changes),
    planSteps(reversed(changes)),
    [],
    after.dialect,
  );
  const module = { exports: {} };
  new Function(
    "module",
    transformSync(text, { loader: "ts", format: "cjs" }).code,
  )(module);
  return {
    name,
    file: "migration.ts",
    text,
    hasNoWayBack: fieldsWithoutValues(reversed(changes)).length > 0,
    instance: new module.exports[name](),
  };
}

export const apply = (migration, target) =>
  applyMigration(migration, target, target.settings);

/** As `typeorm migration:revert` does it. */
export async function revert({ instance }, { source }) {
  source.migrations.splice(0, Infinity, instance);
  await source.undoLastMigration();
}

/** The tables without our bookkeeping and TypeORM's, and without the order of columns, which PostgreSQL cannot change. */
export async function catalogueOf(target) {
  const { tables, others } = await readCatalogue(target);
  const kept = tables
    .filter(({ name }) => !/^(migrations|typeorm_metadata)$/.test(name))
    .map((table) => ({
      ...table,
      columns: table.columns.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    }));
  const types =
    target.dialect.family === "postgres"
      ? await target.query(
          "SELECT typname AS name FROM pg_type WHERE typtype = 'e' UNION SELECT relname FROM pg_class WHERE relkind = 'S' AND relname <> 'migrations_id_seq' ORDER BY 1",
        )
      : [];
  const text = JSON.stringify(
    {
      tables: kept,
      others: others.filter(({ kind }) => kind !== "extensions"),
      types,
    },
    (key, value) => (key === "definition" ? undefined : value),
  );
  // MySQL names the database beside each table.
  return JSON.parse(text.replaceAll(/made_\w{32}/g, "database"));
}
