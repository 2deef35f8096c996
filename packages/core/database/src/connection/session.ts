import type { DataSource } from "typeorm";
import { serverOf } from "./settings";

/** What the pooled connections of pg and mysql2 have in common. */
interface Client {
  query(sql: string, values: [], done: (error?: Error | null) => void): void;
  release?(): void;
}

/**
 * Gives each connection of the pool our zone and strict mode before its first use, also one that replaces a lost one.
 * The pools' own events would miss the connection that is open already, and could not fail the query that waits.
 */
export function setUpSessions(source: DataSource): DataSource {
  const sql = serverOf(source.options)?.setUpSession;
  if (sql === undefined) return source;
  const { driver } = source;
  const obtain = driver.obtainMasterConnection.bind(driver);
  const ready = new WeakSet<Client>();
  driver.obtainMasterConnection = async () => {
    // On PostgreSQL, TypeORM pairs the client with the function that releases it.
    const obtained: Client | [Client, unknown] = await obtain();
    const client = Array.isArray(obtained) ? obtained[0] : obtained;
    if (!ready.has(client))
      await new Promise<void>((resolve, reject) =>
        client.query(sql, [], (error) => {
          if (!error) return resolve();
          client.release?.();
          reject(error);
        }),
      );
    ready.add(client);
    return obtained;
  };
  return source;
}
