import { AsyncLocalStorage } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import { dialectOfDriver, type Dialect } from "@schemawright/sql";
import type { DataSource } from "typeorm";
import { checkSettings } from "./checkSettings";

/** Others of these dialects, such as Aurora's Data API, take their parameters and give their rows in other forms. */
const DRIVERS = /^(postgres|mysql|mariadb|sqlite|sqljs|better-sqlite3)$/;

const DRIVERS_POOL_SIZE = 10;

const ignore = (): void => {};

/**
 * TypeORM listens for a client's errors only a moment after pg's pool has stopped doing so. If the server closes
 * the connection in between, the process would end. With a listener, the next query fails instead. Only the
 * driver for pg has a `master`.
 */
function outliveLostClients({ driver }: DataSource): void {
  const { master, slaves = [] } = driver as {
    master?: EventEmitter;
    slaves?: EventEmitter[];
  };
  for (const pool of [master, ...slaves])
    pool?.on("acquire", (client: EventEmitter) =>
      client.off("error", ignore).on("error", ignore),
    );
}

/** A DataSource, and the turns that requests take on it. */
export class Database {
  readonly source: DataSource;
  readonly dialect: Dialect;
  /** On a single connection, a read has to wait too: it would see another request's open transaction. */
  readonly hasOneConnection: boolean;
  #freeTurns: number;
  readonly #held = new AsyncLocalStorage<{ isOpen: boolean }>();
  readonly #waiting: (() => void)[] = [];

  constructor(source: DataSource) {
    const { type, poolSize, extra } = source.options as {
      type: string;
      poolSize?: number;
      extra?: { max?: number; connectionLimit?: number };
    };
    const dialect = DRIVERS.test(type) && dialectOfDriver(type);
    if (!dialect)
      throw new Error(
        `schemawright/crud works on PostgreSQL, MySQL, MariaDB and SQLite, and not on "${type}".`,
      );
    const connections = dialect.queries.hasOneConnection
      ? 1
      : extra?.max || extra?.connectionLimit || poolSize || DRIVERS_POOL_SIZE;
    outliveLostClients(source);
    this.source = source;
    this.dialect = dialect;
    this.hasOneConnection = connections === 1;
    // If transactions held the whole pool, a hook that needs a connection of its own would wait for ever.
    this.#freeTurns = Math.max(1, Math.floor(connections * 0.8));
  }

  /** Runs hand-written code that holds a turn for as long as `turn` is open. */
  holding<T>(turn: { isOpen: boolean }, work: () => Promise<T>): Promise<T> {
    return this.#held.run(turn, work);
  }

  async inTurn<T>(work: () => Promise<T>): Promise<T> {
    // It would commit apart from the transaction around it, or wait for that one for ever.
    if (this.#held.getStore()?.isOpen)
      throw new Error(
        "Inside transaction(), read and write through its db, and not through a resolver's function or another transaction().",
      );
    if (this.#freeTurns > 0) this.#freeTurns--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeTurns++;
    }
  }
}

const databases = new WeakMap<DataSource, Database>();

export function databaseOf(source: DataSource): Database {
  if (!source?.isInitialized)
    throw new Error(
      "The connection must be a DataSource that is initialized: await its initialize() first.",
    );
  if (!databases.has(source)) {
    databases.set(source, new Database(source));
    // `connectCrud` is synchronous, so the start does not wait for this.
    void checkSettings(source, databases.get(source)!.dialect);
  }
  return databases.get(source)!;
}
