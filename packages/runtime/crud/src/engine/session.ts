import type { EntityManager, ObjectLiteral, QueryRunner } from "typeorm";
import type { Database } from "./database";
import type { Limits } from "./limits";
import type { Field, Link, Table } from "./model/tables";
import { Scopes, type ScopeOf } from "./scopes";
import { Statement } from "./sql/statement";

/** What a front decides for one request. */
export interface Rules {
  limits: Limits;
  scopeOf: ScopeOf;
  /** Whether a nested object may become a new row. */
  canCreateThrough(link: Link): boolean;
  /** Whether clients can write a column but never read it. */
  isWriteOnly(table: Table, field: Field): boolean;
  /** Whether a new row that has no key gets a random UUID. */
  fillsKey(table: Table): boolean;
}

/** One request's use of the database. Nothing in it is shared with another request. */
export class Session {
  readonly database: Database;
  readonly rules: Rules;
  readonly scopes: Scopes = new Scopes(this);
  /** Rows that the response has so far. */
  rowCount = 0;
  #runner?: QueryRunner;

  constructor(database: Database, rules: Rules) {
    this.database = database;
    this.rules = rules;
  }

  /** That of the transaction, while there is one. */
  get manager(): EntityManager {
    return (this.#runner ?? this.database.source).manager;
  }

  stored(field: Field, value: unknown): unknown {
    return this.database.source.driver.preparePersistentValue(
      value,
      field.column,
    );
  }

  hydrated(field: Field, value: unknown): unknown {
    // Days are selected as text, and TypeORM 0.3 would join a list of them.
    if (
      field.kind === "date" &&
      field.column.isArray &&
      !field.column.transformer
    )
      return value;
    return this.database.source.driver.prepareHydratedValue(
      value,
      field.column,
    );
  }

  storedKey(table: Table, key: readonly unknown[]): unknown[] {
    return table.key.map((field, index) => this.stored(field, key[index]));
  }

  async query(
    write: (statement: Statement) => string,
  ): Promise<ObjectLiteral[]> {
    const { database } = this;
    const statement = new Statement(database);
    const [sql, values] = statement.finish(write(statement));
    const run = () => this.manager.query<ObjectLiteral[]>(sql, values);
    return database.hasOneConnection && !this.#runner
      ? database.inTurn(run)
      : run();
  }

  /** Side by side, unless they share the connection of a transaction. */
  async all(tasks: readonly (() => Promise<unknown>)[]): Promise<void> {
    if (this.#runner) for (const task of tasks) await task();
    else await Promise.all(tasks.map((task) => task()));
  }

  transaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.#runner) return work();
    const { source, dialect } = this.database;
    const run = async (manager: EntityManager): Promise<T> => {
      this.#runner = manager.queryRunner;
      try {
        return await work();
      } finally {
        this.#runner = undefined;
      }
    };
    const { isolationLevel } = dialect.queries;
    return this.database.inTurn(() =>
      isolationLevel
        ? source.transaction(isolationLevel, run)
        : source.transaction(run),
    );
  }
}
