// Runs in a test project: an empty database that outlives the DataSources opened on it. It is on a server if there is one.
import { randomUUID } from "node:crypto";
import pgTypes from "pg-types";
import { DataSource } from "typeorm";

export async function openDatabase(dialect) {
  let current;
  if (dialect === "sqlite") {
    return async (entities) =>
      (current = await new DataSource({
        type: "sqljs",
        entities,
        database: current?.sqljsManager.exportDatabase(),
      }).initialize());
  }
  const server = process.env[`TEST_${dialect.toUpperCase()}_URL`];
  if (server || dialect === "mysql") return onServer(dialect, server);
  const { getPGliteInstance, PGliteDriver } = await import("typeorm-pglite");
  const { uuid_ossp } = await import("@electric-sql/pglite/contrib/uuid_ossp");
  const { driver } = new PGliteDriver({ extensions: { uuid_ossp } });
  // PGlite has parsers of its own. With node-postgres's, values come back as they do from a server.
  const { parsers, serializers } = await getPGliteInstance();
  // Nor does it know how to send an array of an enum that was created after it started.
  for (let id = 16_384; id < 18_000; id++)
    serializers[id] = (value) =>
      Array.isArray(value) ? `{${value}}` : String(value);
  for (let id = 0; id < 4000; id++)
    parsers[id] = pgTypes.getTypeParser(id, "text");
  return (entities) =>
    new DataSource({ type: "postgres", driver, entities }).initialize();
}

async function onServer(dialect, url) {
  const type = dialect === "mysql" ? "mariadb" : dialect;
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const admin = await new DataSource({ type, url }).initialize();
  await admin.query(`CREATE DATABASE ${name}`);
  await admin.destroy();
  return (entities) =>
    new DataSource({
      type,
      url: url.replace(/\w+$/, name),
      entities,
    }).initialize();
}

/** The SQL that TypeORM would run to bring the database in line with the entities. */
export async function pendingChanges(dataSource) {
  return (await dataSource.driver.createSchemaBuilder().log()).upQueries.map(
    ({ query }) => query,
  );
}
