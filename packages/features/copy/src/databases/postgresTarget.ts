import { pipeline } from "node:stream/promises";
import type { Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import { from as copyFrom } from "pg-copy-streams";
import { preparePostgres } from "../create/preparePostgres";
import { refuseRow, writtenNames, type Step } from "../engine/step";
import { isNumeric, kindOf } from "../values/kinds";
import { printRows, SentLines } from "./copyText";
import type { Counter, Database } from "./database";
import type { Postgres } from "./postgres";
import type { Batches, Target, Trigger } from "./target";

interface ServerError extends Error {
  code?: string;
  where?: string;
  detail?: string;
  table?: string;
  column?: string;
}

const [ON_INSERT, ON_DELETE, ON_TRUNCATE] = [4, 8, 32];

const TRIGGERS = `SELECT t.place::int - 1 AS place, g.tgrelid::regclass::text AS owner, g.tgname AS name, g.tgenabled AS mode
  FROM unnest($1::text[]) WITH ORDINALITY t(path, place) JOIN pg_trigger g
    ON g.tgrelid = to_regclass(t.path) OR g.tgrelid IN (SELECT relid FROM pg_partition_tree(to_regclass(t.path)))
  WHERE NOT g.tgisinternal AND g.tgenabled IN ('O', 'A') AND g.tgtype & $2 <> 0 ORDER BY 1, g.tgname, 2`;

type TriggerRow = { place: number; owner: string; name: string; mode: string };

const isAboutRows = ({ code = "" }: ServerError): boolean =>
  /^(22|23|54|P0)/.test(code);

/** For what the server finds when a statement ends, and so names no line of. */
export function refuseRows(error: ServerError): never {
  if (!isAboutRows(error)) throw error;
  return fail(
    "unfit-value",
    `The target refuses a row${error.table ? ` of ${error.table}` : ""}: ${error.message}.${error.detail ? ` ${error.detail}` : ""}`,
  );
}

export class PostgresTarget implements Target {
  readonly takesKeysLast = true;
  /** The temporary tables in which the rows of a cycle wait. */
  readonly #stages = new Map<Step, string>();

  constructor(readonly database: Postgres) {}

  async begin(): Promise<void> {
    const { runner } = this.database;
    if (!runner.isTransactionActive) await runner.startTransaction();
    await this.database.bePatient();
    await this.database.useExactText();
  }

  #paths(tables: readonly Table[]): string[] {
    return tables.map((table) => this.database.path(table));
  }

  async triggersOf(
    tables: readonly Table[],
    isEmptying: boolean,
  ): Promise<Trigger[]> {
    const rows = await this.database.query<TriggerRow>(TRIGGERS, [
      this.#paths(tables),
      ON_INSERT | (isEmptying ? ON_DELETE | ON_TRUNCATE : 0),
    ]);
    return rows.map((row) => ({ ...row, table: tables[row.place]! }));
  }

  async suspend(triggers: readonly Trigger[]): Promise<() => Promise<void>> {
    const turn = async (how: (mode: string) => string) => {
      for (const { owner, name, mode } of triggers as (Trigger & TriggerRow)[])
        await this.database.query(
          `ALTER TABLE ONLY ${owner} ${how(mode)} TRIGGER ${this.database.quote(name)}`,
        );
    };
    await turn(() => "DISABLE");
    return () => turn((mode) => (mode === "A" ? "ENABLE ALWAYS" : "ENABLE"));
  }

  prepare(source: Database, plans: ReadonlyMap<Table, Table>): Promise<void> {
    return preparePostgres(source, this, plans);
  }

  async attempt(sql: string): Promise<Error | undefined> {
    await this.database.query("SAVEPOINT attempt");
    const error = await this.database.query(sql).then(
      () => undefined,
      (refusal: Error) => refusal,
    );
    if (error) await this.database.query("ROLLBACK TO attempt");
    await this.database.query("RELEASE attempt");
    return error;
  }

  /** Foreign keys are checked when a statement ends, so one statement may break them on its way. */
  async #atOnce(statements: readonly string[]): Promise<void> {
    await this.database.query(
      `WITH ${statements.map((sql, at) => `step${at} AS (${sql})`)} SELECT`,
    );
  }

  async empty(tables: readonly Table[]): Promise<void> {
    const names = tables.map((table) => this.database.rowsOf(table));
    // TRUNCATE is far quicker, but takes a privilege, and all the tables that refer to these.
    if (names.length > 0 && (await this.attempt(`TRUNCATE ${names}`)))
      await this.#atOnce(names.map((name) => `DELETE FROM ${name}`));
  }

  /** Needs no right to alter a table, and fires no trigger for an update. */
  async together(
    steps: readonly Step[],
    work: () => Promise<void>,
  ): Promise<void> {
    const { database } = this;
    const inserts: string[] = [];
    for (const [at, step] of steps.entries()) {
      const stage = `pg_temp.schemawright_stage${at}`;
      const [path, columns] = [
        database.path(step.to),
        database.list(writtenNames(step)),
      ];
      await database.query(
        `CREATE TEMPORARY TABLE ${stage} AS SELECT ${columns} FROM ${path} WITH NO DATA`,
      );
      this.#stages.set(step, stage);
      inserts.push(
        `INSERT INTO ${path} (${columns}) OVERRIDING SYSTEM VALUE SELECT * FROM ${stage}`,
      );
    }
    await work();
    await this.#atOnce(inserts).catch(refuseRows);
    await database.query(`DROP TABLE ${[...this.#stages.values()]}`);
    this.#stages.clear();
  }

  write(step: Step, batches: Batches): Promise<number> {
    return this.writeText(step, printRows(batches));
  }

  async writeText(
    step: Step,
    chunks: AsyncIterable<Buffer>,
    onProgress?: (rows: number) => void,
  ): Promise<number> {
    const { database } = this;
    const names = writtenNames(step);
    const sql = `COPY ${this.#stages.get(step) ?? database.path(step.to)} ${names.length > 0 ? `(${database.list(names)})` : ""} FROM STDIN (ENCODING 'UTF8')`;
    const sent = new SentLines();
    let failure: { error: unknown } | undefined;
    async function* counted(): AsyncIterable<Buffer> {
      try {
        for await (const chunk of chunks) {
          sent.add(chunk);
          onProgress?.(sent.count);
          yield chunk;
        }
      } catch (error) {
        failure = { error };
        throw error;
      }
    }
    const client = await database.client();
    await pipeline(counted(), client.query(copyFrom(sql))).catch(
      (error: ServerError) => {
        if (failure) throw failure.error;
        const [, line, column] =
          /^COPY .*?, \D+ (\d+)(?:, \S+ (.+?):)?/m.exec(error.where ?? "") ??
          [];
        const row = line && isAboutRows(error) && sent.row(Number(line));
        if (row) refuseRow(step, row, column ?? error.column, error.message);
        refuseRows(error);
      },
    );
    return sent.count;
  }

  async checkKeys(): Promise<void> {
    await this.database
      .query("SET CONSTRAINTS ALL IMMEDIATE")
      .catch(refuseRows);
  }

  async moveCounter({ name }: Counter, last: bigint): Promise<boolean> {
    const { database } = this;
    const sequence = database.dialect.quoteText(database.path(name!));
    return !(await this.attempt(`SELECT setval(${sequence}, ${last})`));
  }

  async advanceCounters(tables: readonly Table[]): Promise<void> {
    const { database } = this;
    for (const row of await database.counters(tables)) {
      if (!row.column || !isNumeric(kindOf(row.column, database.dialect)))
        continue;
      const [column, sequence] = [
        database.quote(row.column.name),
        database.path(row.name),
      ];
      await database.query(
        `SELECT setval($1, last::bigint) FROM ${sequence} s,
          (SELECT ${row.isRising ? "max" : "min"}(${column}) AS last FROM ${database.path(row.table!)}
            WHERE ${column} BETWEEN ${row.least} AND ${row.greatest}) t
          WHERE last ${row.isRising ? ">=" : "<="} s.last_value`,
        [sequence],
      );
    }
  }
}
