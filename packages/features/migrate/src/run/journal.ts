// Where a statement that changes a table cannot be undone, a table of ours notes how far a migration has come.

import { createHash } from "node:crypto";
import { mentions } from "@schemawright/changes";
import { inTurn } from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import type { Dialect } from "@schemawright/sql";
import type { QueryRunner } from "typeorm";
import type { Migration } from "./loadMigrations";

/** The table is there only from a migration's first statement to its last. A later release has to read what a killed run leaves. */
export const JOURNAL = "schemawright_progress";

const START = String.raw`^(?:\s|\(|--.*|#.*|/\*(?!!)[^]*?\*/)*`;
/** These change nothing that lasts, so they run again when a migration is resumed. */
const REPEATED = new RegExp(
  `${START}(select|show|set|start|begin|commit|rollback|savepoint|release|use|explain|describe|lock|unlock|(create|drop)\\s+temporary)\\b`,
  "i",
);
/** These belong to the transaction. Any other statement commits it. */
const OF_ROWS = new RegExp(
  `${START}(insert|update|delete|replace|with)\\b`,
  "i",
);

const sumOf = (value: unknown): string =>
  createHash("sha256")
    .update(
      JSON.stringify(value, (_, item: unknown) =>
        typeof item === "bigint" ? String(item) : item,
      ),
    )
    .digest("hex");

interface Entry {
  position: number;
  statement: string;
  /** Of the statement with its parameters. */
  checksum: string;
  /** While the statement may still be under way: a sum of its tables as they were before it. */
  evidence: string | null;
}

type Query = (
  sql: string,
  parameters?: unknown[],
  isStructured?: boolean,
) => Promise<unknown>;

export class Journal {
  readonly #query: Query;
  readonly #evidence: NonNullable<Dialect["migrating"]["evidence"]>;

  constructor(
    readonly runner: QueryRunner,
    readonly migration: Migration,
    dialect: Dialect,
  ) {
    this.#query = runner.query.bind(runner) as Query;
    this.#evidence = dialect.migrating.evidence!;
  }

  /** The statements that have taken effect, in this run or an earlier one. */
  async applied(): Promise<Entry[]> {
    if (!(await this.runner.hasTable(JOURNAL))) return [];
    const entries = (await this.#query(
      `SELECT position, statement, checksum, evidence FROM ${JOURNAL} WHERE migration = ? ORDER BY position`,
      [this.migration.name],
    )) as Entry[];
    const last = entries.at(-1);
    // A run that was killed has not seen its last statement end. That has taken effect if its tables have changed.
    if (
      last?.evidence &&
      last.evidence === (await this.#evidenceFor(last.statement))
    )
      entries.pop();
    return entries;
  }

  async #evidenceFor(statement: string): Promise<string> {
    const objects = (await this.#query(
      this.#evidence.listObjects(statement),
    )) as { kind: string; name: string }[];
    const found: string[] = [];
    for (const { kind, name } of objects.filter((each) =>
      mentions(statement, each.name),
    )) {
      const rows =
        kind === "table"
          ? await this.#query(this.#evidence.describe(name))
          : [];
      // The application may have inserted rows meanwhile.
      found.push(
        `${kind} ${name} ${JSON.stringify(rows).replace(/ AUTO_INCREMENT=\d+/, "")}`,
      );
    }
    return sumOf(found.sort());
  }

  /** Makes the table ready, and gives the function that runs `up` from where it stopped. */
  async open(): Promise<() => Promise<void>> {
    const { runner, migration } = this;
    const applied = await this.applied();
    await this.#query(
      `CREATE TABLE IF NOT EXISTS ${JOURNAL} (migration varchar(255) NOT NULL, position int NOT NULL, statement longtext NOT NULL,
        checksum char(64) NOT NULL, evidence char(64), PRIMARY KEY (migration, position)) ENGINE = InnoDB CHARACTER SET utf8mb4`,
    );
    await this.#forget(applied.length);
    await this.#markDone();

    let position = 0;
    const run: Query = async (sql, parameters, isStructured) => {
      const send = (): Promise<unknown> =>
        this.#query(sql, parameters, isStructured);
      if (REPEATED.test(sql)) return send();
      const entry = {
        position: position++,
        statement: sql,
        checksum: sumOf([sql, parameters]),
        evidence: null,
      };
      const earlier = applied[entry.position];
      if (!earlier)
        return OF_ROWS.test(sql)
          ? this.#changeRows(entry, send)
          : this.#changeTables(entry, send);
      if (earlier.checksum !== entry.checksum) this.#refuseEdit(earlier);
      return isStructured ? { raw: [], records: [] } : [];
    };
    return async () => {
      const { query } = runner;
      runner.query = run as QueryRunner["query"];
      // A migration may send several statements at once, and each has to stay with its entry.
      inTurn(runner);
      try {
        await migration.instance.up(runner);
      } finally {
        runner.query = query;
      }
      if (position < applied.length) this.#refuseEdit(applied[position]!);
    };
  }

  #refuseEdit({ position, statement }: Entry): never {
    fail(
      "migration-failed",
      `An earlier run applied this as statement ${position + 1}, where the migration now has another: ${statement}`,
      {
        location: { file: this.migration.file },
        fix: `Change only the statements after those that were applied. Or undo those yourself, and drop the table ${JOURNAL}.`,
      },
    );
  }

  #note({ position, statement, checksum, evidence }: Entry): Promise<unknown> {
    return this.#query(`INSERT INTO ${JOURNAL} VALUES (?, ?, ?, ?, ?)`, [
      this.migration.name,
      position,
      statement,
      checksum,
      evidence,
    ]);
  }

  #forget(from: number): Promise<unknown> {
    return this.#query(
      `DELETE FROM ${JOURNAL} WHERE migration = ? AND position >= ?`,
      [this.migration.name, from],
    );
  }

  #markDone(): Promise<unknown> {
    return this.#query(
      `UPDATE ${JOURNAL} SET evidence = NULL WHERE migration = ? AND evidence IS NOT NULL`,
      [this.migration.name],
    );
  }

  /** The rows and the entry are committed together. */
  async #changeRows(
    entry: Entry,
    send: () => Promise<unknown>,
  ): Promise<unknown> {
    const isAlone = !this.runner.isTransactionActive;
    if (isAlone) await this.#query("START TRANSACTION");
    try {
      const result = await send();
      await this.#note(entry);
      return result;
    } finally {
      if (isAlone) await this.#query("COMMIT");
    }
  }

  async #changeTables(
    entry: Entry,
    send: () => Promise<unknown>,
  ): Promise<unknown> {
    await this.#note({
      ...entry,
      evidence: await this.#evidenceFor(entry.statement),
    });
    await this.#query("COMMIT");
    try {
      const result = await send().catch(async (error: unknown) => {
        // If the connection is lost, the entry stays in doubt.
        await this.#forget(entry.position).catch(() => {});
        throw error;
      });
      await this.#markDone();
      return result;
    } finally {
      if (this.runner.isTransactionActive)
        await this.#query("START TRANSACTION").catch(() => {});
    }
  }
}

/** Forgets the migrations that are complete, and drops the table once it is empty. */
export async function closeJournal(
  runner: QueryRunner,
  complete: readonly Migration[],
): Promise<void> {
  if (!(await runner.hasTable(JOURNAL))) return;
  await runner.query(`DELETE FROM ${JOURNAL} WHERE migration IN (?)`, [
    complete.map(({ name }) => name),
  ]);
  const rows = (await runner.query(
    `SELECT 1 FROM ${JOURNAL} LIMIT 1`,
  )) as unknown[];
  if (rows.length === 0) await runner.query(`DROP TABLE ${JOURNAL}`);
}
