import { fileURLToPath } from "node:url";
import { IdempotencyRecord } from "schemawright/crud";
import { DataSource } from "typeorm";
import { entities } from "./model/index.js";

async function embedded() {
  const { PGliteDriver } = await import("typeorm-pglite");
  // PGlite has one connection. With `poolSize: 1`, requests take turns on it, and do not share a transaction.
  return { driver: new PGliteDriver({}).driver, poolSize: 1 };
}

export async function openDatabase(url?: string): Promise<DataSource> {
  return new DataSource({
    type: "postgres",
    ...(url ? { url } : await embedded()),
    entities: [...entities, IdempotencyRecord],
    migrations: [fileURLToPath(new URL("migrations/*.js", import.meta.url))],
    // PGlite starts empty each time. A real database gets `schemawright migrate run`, which lets deployments take turns.
    migrationsRun: !url,
    // PostgreSQL cannot use a new value of an enum in the transaction that adds it.
    migrationsTransactionMode: "each",
  }).initialize();
}
