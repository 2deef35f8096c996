import { AsyncLocalStorage } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import { dialectOfDriver, type Dialect } from "@schemawright/sql";
import type { DataSource } from "typeorm";
import { checkSettings } from "./checkSettings";
import { Lease } from "./pool/lease";
import { Turns, type Claim } from "./pool/turns";
import { checkPresent, GivenUp, waitFor, type Patience } from "./pool/waiting";
import { wireOf } from "./pool/wires";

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
  readonly #hasOneConnection: boolean;
  readonly #turns: Turns;
  readonly #held = new AsyncLocalStorage<{ isOpen: boolean }>();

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
      : Number(extra?.max || extra?.connectionLimit || poolSize) ||
        DRIVERS_POOL_SIZE;
    outliveLostClients(source);
    this.source = source;
    this.dialect = dialect;
    this.#hasOneConnection = connections === 1;
    this.#turns = new Turns(connections);
  }

  /** Runs hand-written code that holds a turn for as long as `turn` is open. */
  holding<T>(turn: { isOpen: boolean }, work: () => Promise<T>): Promise<T> {
    return this.#held.run(turn, work);
  }

  /** Runs some work on a connection to the primary, once it is its turn. */
  async withLease<T>(
    claim: Claim,
    patience: Patience,
    work: (lease: Lease) => Promise<T>,
  ): Promise<T> {
    // It would commit apart from the transaction around it, or wait for that one for ever.
    if (
      (claim.isWrite || this.#hasOneConnection) &&
      this.#held.getStore()?.isOpen
    )
      throw new Error(
        "Inside transaction(), read and write through its db, and not through a resolver's function or another transaction().",
      );
    const since = performance.now();
    async function waited<Result>(step: Promise<Result>): Promise<Result> {
      const result = await waitFor(step, patience, "connectionWaitMs", since);
      if (result instanceof GivenUp) throw result.reason;
      return result;
    }
    const turn = this.#turns.claim(claim);
    try {
      await waited(turn.begun);
      const runner = this.source.createQueryRunner("master");
      const connecting = runner.connect();
      const connection: unknown = await waited(connecting).catch((error) => {
        connecting.then(() => runner.release()).catch(ignore);
        throw error;
      });
      try {
        checkPresent(patience, since);
        const wire = wireOf(connection, this.source);
        return await work(new Lease(runner, wire, patience));
      } finally {
        await runner.release();
      }
    } finally {
      turn.end();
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
