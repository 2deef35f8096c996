// Runs in a test project: tries compiled entities on the database that they came from, and on a new one.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { DataSource } from "typeorm";
import { describeTables, differences } from "./describeTables.mjs";

export async function connect(address, options = {}) {
  if (address.startsWith("sqlite:")) {
    const path = address.slice("sqlite:".length);
    const database = path ? readFileSync(path) : undefined;
    return new DataSource({ type: "sqljs", database, ...options }).initialize();
  }
  const open = (type, more) =>
    new DataSource({
      type,
      url: address,
      installExtensions: false,
      legacySpatialSupport: false,
      ...more,
    }).initialize();
  if (address.startsWith("postgres")) return open("postgres", options);
  const probe = await open("mysql");
  const [{ version }] = await probe.query("SELECT VERSION() AS version");
  await probe.destroy();
  return open(/maria/i.test(version) ? "mariadb" : "mysql", options);
}

/** One without tables or enums, but with the schemas, functions and so on that TypeORM does not make. */
async function emptyTwin(address, dialect, keptSequences) {
  if (dialect === "sqlite") return { twin: "sqlite:", drop() {} };
  const [, server, name] = /^(.*\/)(\w+)$/.exec(address);
  const twin = `twin_${randomUUID().replaceAll("-", "")}`;
  const admin = await connect(
    dialect === "mysql" ? address : `${server}postgres`,
  );
  const drop = () => admin.query(`DROP DATABASE ${twin}`);
  if (dialect === "mysql") {
    const [{ own }] = await admin.query("SELECT @@collation_database AS own");
    await admin.query(`CREATE DATABASE ${twin} COLLATE ${own}`);
    return { twin: server + twin, drop };
  }
  await admin.query(`CREATE DATABASE ${twin} TEMPLATE ${name}`);
  const source = await connect(server + twin);
  const each = async (sql, parameters) => {
    for (const row of await source.query(sql, parameters))
      await source.query(row.sql);
  };
  await each(
    "SELECT format('ALTER SEQUENCE %s OWNED BY NONE', oid::regclass) AS sql FROM pg_class WHERE relkind = 'S' AND relname = ANY ($1)",
    [keptSequences],
  );
  const isOwn =
    "oid > 16383 AND oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')";
  await each(
    `SELECT format('DROP %s IF EXISTS %s CASCADE', CASE relkind WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'TABLE' END, oid::regclass) AS sql
     FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm') AND ${isOwn}`,
  );
  await each(
    `SELECT format('DROP SEQUENCE %s', oid::regclass) AS sql FROM pg_class WHERE relkind = 'S' AND ${isOwn} AND relname <> ALL ($1)`,
    [keptSequences],
  );
  await each(
    `SELECT format('DROP TYPE %s', oid::regtype) AS sql FROM pg_type t WHERE typtype = 'e' AND ${isOwn}
     AND NOT EXISTS (SELECT FROM pg_depend WHERE refobjid IN (t.oid, t.typarray) AND deptype = 'n')`,
  );
  await source.destroy();
  return { twin: server + twin, drop };
}

export async function tryEntities(
  { entities, namingStrategy },
  address,
  sequences,
) {
  const dialect = /^[a-z]+/.exec(address)[0];
  const source = await connect(address, { entities, namingStrategy });
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  const tables = source.entityMetadatas.filter(
    ({ tableType }) => tableType !== "view",
  );
  const result = {
    pending: upQueries.map(({ query }) => query),
    tables: tables.length,
    exempt: tables
      .filter(({ synchronize }) => !synchronize)
      .map(({ tableName }) => tableName),
    unreadable: [],
    rows: 0,
  };
  for (const {
    target,
    name,
    isJunction,
    relations,
  } of source.entityMetadatas) {
    if (isJunction) continue;
    const query = source.createQueryBuilder(target, "self").limit(1);
    for (const [at, { propertyName, isOwning }] of relations.entries())
      if (isOwning && at < 20)
        query.leftJoinAndSelect(`self.${propertyName}`, `r${at}`);
    await query.getMany().then(
      (rows) => (result.rows += rows.length),
      ({ message }) =>
        /not been populated/.test(message) ||
        result.unreadable.push(`${name}: ${message}`),
    );
  }
  const before = await describeTables(source, dialect);
  await source.destroy();

  const { twin, drop } = await emptyTwin(address, dialect, sequences);
  const fresh = await connect(twin, { entities, namingStrategy });
  try {
    // The others refer to the tables that are not synchronized, so those are made too, unless they have no key at all.
    for (const metadata of fresh.entityMetadatas)
      metadata.synchronize ||=
        metadata.tableType !== "view" &&
        (dialect === "sqlite" ||
          metadata.primaryColumns.every(({ isNullable }) => !isNullable));
    await fresh.synchronize();
    result.differences = differences(
      before,
      await describeTables(fresh, dialect),
    );
  } catch ({ message, query = "" }) {
    result.differences = [
      ["", `It cannot be made: ${message} ${query.slice(0, 300)}`],
    ];
  }
  await fresh.destroy();
  await drop();
  return result;
}
