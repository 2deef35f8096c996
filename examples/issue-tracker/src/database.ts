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
    // Use migrations once the data matters, since this drops the column of a field that you remove.
    synchronize: true,
  }).initialize();
}
