import type { EntityManager, ObjectLiteral, QueryResult } from "typeorm";
import type { Database } from "./database";
import { checkLimit } from "./limits";
import { setValueAt } from "./model/entities";
import type { Field, Link, Table } from "./model/tables";
import type { Lease } from "./pool/lease";
import type { Patience } from "./pool/waiting";
import { weightSql } from "./pool/weights";
import { Scopes, type AskedScopes, type ScopeOf } from "./scopes";
import { Statement } from "./sql/statement";
import { Trail } from "./trail";

/** The guards of a GraphQL framework. Each method throws if its guard refuses. */
export interface Guards {
  /** Runs a type's guard before any of its rows is read. */
  enter(table: Table, operation: string): Promise<void>;
  /** Runs a type's guard on each of some rows, if it has turned out to need one. */
  admit(table: Table, rows: () => Promise<ObjectLiteral[]>): Promise<void>;
  /** Runs the guard of a field on a row. */
  pass(table: Table, field: string, row: ObjectLiteral): Promise<void>;
}

/** What a front decides for one request. */
export interface Rules extends Patience {
  /** The request, as the rules of fields get it. */
  ctx: object;
  scopeOf: ScopeOf;
  guards?: Guards;
  /** Hand-written code has left the scopes, and the rules for reading and writing fields. */
  isUnscoped?: boolean;
  /** Whether the front asks a property's read rules itself, when it shows the value. */
  isCheckedByFront?(table: Table, name: string): boolean;
  /** Whether a nested object may become a new row. */
  canCreateThrough(link: Link): boolean;
  /** Whether clients can write a column but never read it. */
  isWriteOnly(table: Table, field: Field): boolean;
  /** Whether a new row that has no key gets a random UUID. */
  fillsKey(table: Table): boolean;
}

/** What one response has so far. */
export class Tally {
  rows = 0;
  /** These count a value as often as the response shows it. */
  bytes = 0;
  /** The bytes that the database has sent for it. */
  received = 0;
}

/** What several sessions of one request may have in common. */
export interface Shared {
  asked?: AskedScopes;
  tally?: Tally;
  transaction?: OpenTransaction;
}

interface OpenTransaction {
  lease: Lease;
  /** The keys of the rows that it has created, by the path of their table. */
  created: Map<string, unknown[][]>;
  /** It is kept only for a write that may be replayed. */
  trail?: Trail;
}

/** One request's use of the database. Nothing in it is shared with another request. */
export class Session {
  readonly database: Database;
  readonly rules: Rules;
  readonly scopes: Scopes;
  readonly tally: Tally;
  #transaction?: OpenTransaction;

  constructor(database: Database, rules: Rules, shared: Shared = {}) {
    this.database = database;
    this.rules = rules;
    this.scopes = new Scopes(this, shared.asked);
    this.tally = shared.tally ?? new Tally();
    this.#transaction = shared.transaction;
  }

  /** A session in the same transaction, which asks the scopes anew. */
  fork(rules: Rules = this.rules): Session {
    const transaction = this.#transaction;
    const session = new Session(this.database, rules, { transaction });
    transaction?.trail?.asked.push(session.scopes.asked);
    return session;
  }

  /** Has the open transaction note the access that it uses from here on. */
  keepTrail(): Trail {
    const trail = (this.#transaction!.trail = new Trail());
    trail.asked.push(this.scopes.asked);
    return trail;
  }

  /** Code that has left the scopes uses no access of the caller's. */
  get trail(): Trail | undefined {
    return this.rules.isUnscoped ? undefined : this.#transaction?.trail;
  }

  /** The stored keys of the rows that this transaction has created in a table. */
  createdKeys({ metadata }: Table): unknown[][] {
    const { created } = this.#transaction!;
    if (!created.has(metadata.tablePath)) created.set(metadata.tablePath, []);
    return created.get(metadata.tablePath)!;
  }

  /** That of the transaction, while there is one. */
  get manager(): EntityManager {
    return (this.#transaction?.lease.runner ?? this.database.source).manager;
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

  /** An object with these fields alone, made from their stored values. It serves as a reference to a row. */
  reference(
    fields: readonly Field[],
    stored: readonly unknown[],
  ): ObjectLiteral {
    const object = {};
    for (const [at, field] of fields.entries())
      setValueAt(object, field.path, this.hydrated(field, stored[at]));
    return object;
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
    // A write reads its rows several times, and keeps none of that for its answer.
    const tally = this.#transaction ? new Tally() : this.tally;
    const run = async (lease: Lease) => {
      const { bytesOf } = statement.queries;
      if (bytesOf && statement.unbounded.size > 0) {
        const measuring = weightSql(bytesOf, [...statement.unbounded], sql);
        const [measured] = await lease.runner.query(measuring, values);
        tally.received += measured.weight;
      }
      checkLimit(this.rules.limits, "responseBytes", tally.received);
      return lease.read(sql, values, tally);
    };
    const claim = { lane: statement.subject, isWrite: false };
    return this.#transaction
      ? run(this.#transaction.lease)
      : database.withLease(claim, this.rules, run);
  }

  /** Runs a statement of the open transaction that changes rows, and tells how many. */
  change(write: (statement: Statement) => string): Promise<QueryResult> {
    const statement = new Statement(this.database);
    const [sql, values] = statement.finish(write(statement));
    return this.#transaction!.lease.runner.query(sql, values, true);
  }

  /** Side by side, unless they share the connection of a transaction. */
  async all(tasks: readonly (() => Promise<unknown>)[]): Promise<void> {
    if (this.#transaction) for (const task of tasks) await task();
    else await Promise.all(tasks.map((task) => task()));
  }

  /** `lane` is what the write is about, such as the path of a table. The writes of one lane never take the whole pool. */
  transaction<T>(work: () => Promise<T>, lane = ""): Promise<T> {
    if (this.#transaction) return work();
    const { isolationLevel, lockLimit } = this.database.dialect.queries;
    const claim = { lane, isWrite: true };
    return this.database.withLease(claim, this.rules, async (lease) => {
      const { runner } = lease;
      const run = async (): Promise<T> => {
        if (lockLimit)
          await runner.query(lockLimit.set(this.rules.limits.lockWaitMs));
        this.#transaction = { lease, created: new Map() };
        try {
          return await work();
        } finally {
          this.#transaction = undefined;
        }
      };
      try {
        return await (isolationLevel
          ? runner.manager.transaction(isolationLevel, run)
          : runner.manager.transaction(run));
      } finally {
        // This fails only on a connection that is lost, and the write has its outcome by now.
        if (lockLimit?.reset)
          await runner.query(lockLimit.reset).catch(() => {});
      }
    });
  }
}
