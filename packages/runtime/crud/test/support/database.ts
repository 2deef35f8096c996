import "reflect-metadata";
import { createRequire } from "node:module";
import { TYPEORM_VERSIONS } from "../../../../dev/support/equivalence";
import { newDatabase } from "../../../../dev/support/newDatabase";
import { DATABASES, isFull, SERVERS } from "../../../../dev/support/suite";

/** Without servers, sql.js alone. */
export const CRUD_DATABASES = isFull ? DATABASES : [["sqlite", "1.x"]];

/** A new database. TypeORM 0.3 gets MySQL itself and the newest PostgreSQL, so that one run reaches every server. */
async function newConnection(dialect, version) {
  const selected = process.env[`TEST_${dialect.toUpperCase()}_URL`];
  const server =
    SERVERS.find(
      (each) => each.dialect === dialect && each.isStrict && version === "0.3",
    ) ?? SERVERS.findLast(({ url }) => url === selected);
  const undo = server.select();
  const url = await newDatabase(undefined, dialect).finally(undo);
  const type = server.name === "MariaDB" ? "mariadb" : dialect;
  // MySQL 8 no longer has the functions for shapes that TypeORM 0.3 calls by default.
  return { type, url, legacySpatialSupport: false };
}

/**
 * A DataSource on a new database, with the entities that `define` gives. `queries` has the SQL that it has run.
 * The versions of TypeORM share a global store of metadata, so each gets an empty one while it reads the classes.
 */
export async function openSource(
  dialect,
  version,
  define,
  address = undefined,
  options = {},
) {
  const orm = createRequire(import.meta.url)(TYPEORM_VERSIONS[version]);
  const connection =
    dialect === "sqlite"
      ? { type: "sqljs" }
      : address
        ? { type: dialect === "mysql" ? "mariadb" : dialect, url: address }
        : await newConnection(dialect, version);
  const shared = globalThis.typeormMetadataArgsStorage;
  delete globalThis.typeormMetadataArgsStorage;
  try {
    const classes = define(orm, dialect);
    const queries = [];
    const quiet = () => {};
    const logger = {
      // On SQLite, each read of text is measured first.
      logQuery: (sql) => sql.startsWith("SELECT TOTAL(") || queries.push(sql),
      logQueryError: quiet,
      logQuerySlow: quiet,
      logSchemaBuild: quiet,
      log: quiet,
    };
    const source = new orm.DataSource({
      ...connection,
      ...options,
      entities: Object.values(classes),
      logger,
      synchronize: true,
    });
    await source.initialize();
    return {
      source,
      classes,
      orm,
      queries,
      dialect,
      ...plainSql(source, dialect),
    };
  } finally {
    globalThis.typeormMetadataArgsStorage = shared;
  }
}

/** Reads and writes that go round the entities. */
function plainSql(source, dialect) {
  const name = (text) => source.driver.escape(text);
  const rows = (table, order = "1") =>
    source.query(`SELECT * FROM ${name(table)} ORDER BY ${order}`);

  async function insert(table, records) {
    const columns = [...new Set(records.flatMap(Object.keys))];
    const values = [];
    const slot = (value) => {
      const isText = value instanceof Date && dialect === "sqlite";
      values.push(
        isText
          ? value
              .toISOString()
              .replace("T", " ")
              .replace(/(\.000)?Z/, "")
          : (value ?? null),
      );
      return dialect === "postgres" ? `$${values.length}` : "?";
    };
    const tuples = records.map((record) =>
      columns.map((column) => slot(record[column])),
    );
    if (records.length > 0)
      await source.query(
        `INSERT INTO ${name(table)} (${columns.map(name)}) VALUES (${tuples.join("), (")})`,
        values,
      );
  }

  /** Replaces all rows. The tables are given parents first. */
  async function fill(tables) {
    for (const table of Object.keys(tables).toReversed())
      await source.query(`DELETE FROM ${name(table)}`);
    for (const [table, records] of Object.entries(tables))
      await insert(table, records);
    if (dialect === "postgres")
      await source.query(
        "SELECT setval(oid, 100000) FROM pg_class WHERE relkind = 'S'",
      );
  }

  const dump = async () =>
    Object.fromEntries(
      await Promise.all(
        source.entityMetadatas.map(async ({ tableName, columns }) => [
          tableName,
          await rows(tableName, columns.length > 1 ? "1, 2" : "1"),
        ]),
      ),
    );

  return { rows, insert, fill, dump };
}
