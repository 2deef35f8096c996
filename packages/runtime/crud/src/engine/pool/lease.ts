import type { ObjectLiteral, QueryRunner } from "typeorm";
import type { CrudError } from "../errors";
import { excess } from "../limits";
import { checkPresent, GivenUp, waitFor, type Patience } from "./waiting";
import { weightOf } from "./weights";
import type { Wire } from "./wires";

/** A connection while one request has it. Each statement on it, a hook's too, is held to the request's limits. */
export class Lease {
  readonly runner: QueryRunner;
  readonly #wire?: Wire;
  readonly #patience: Patience;
  /** Why the connection was given up. */
  #failure?: CrudError;
  /** Ends the wait for the statement that is running. */
  #interrupt?: (given: GivenUp) => void;

  constructor(runner: QueryRunner, wire: Wire | undefined, patience: Patience) {
    this.runner = runner;
    this.#wire = wire;
    this.#patience = patience;
    if (!wire) return;
    const query = runner.query.bind(runner) as (
      ...args: unknown[]
    ) => Promise<unknown>;
    runner.query = ((sql: string, ...rest: unknown[]) =>
      this.#watch(wire, sql, () =>
        query(sql, ...rest),
      )) as QueryRunner["query"];
  }

  /** Runs a query, and stops it as soon as the bytes that have arrived put the tally over the limit. */
  async read(
    sql: string,
    values: unknown[],
    tally: { received: number },
  ): Promise<ObjectLiteral[]> {
    const { limits } = this.#patience;
    const socket = this.#wire?.socket;
    const count = (chunk: Buffer) => {
      if ((tally.received += weightOf(chunk)) <= limits.responseBytes) return;
      socket!.pause();
      this.#interrupt?.(new GivenUp(excess(limits, "responseBytes")));
    };
    socket?.prependListener("data", count);
    try {
      return await this.runner.query(sql, values);
    } finally {
      socket?.off("data", count);
    }
  }

  async #watch(
    wire: Wire,
    sql: string,
    run: () => Promise<unknown>,
  ): Promise<unknown> {
    const isEnd = sql === "COMMIT" || sql === "ROLLBACK";
    // The server has rolled back by itself.
    if (this.#failure && sql === "ROLLBACK") return [];
    if (this.#failure) throw this.#failure;
    const since = performance.now();
    const { limits } = this.#patience;
    const patience = isEnd ? { limits } : this.#patience;
    const running = new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      run().then(resolve, reject);
    });
    const result = await waitFor(running, patience, "statementMs", since);
    if (result instanceof GivenUp) {
      this.#failure = result.reason;
      await wire.abandon(sql);
      throw result.reason;
    }
    checkPresent(patience, since);
    return result;
  }
}
