import { NUMBER, type Table } from "@schemawright/sql";
import { refuseRow, type Step } from "../engine/step";
import { JSON_TOKEN } from "../values/arrays";
import { isNumeric, kindOf } from "../values/kinds";
import { bufferOf, type Row, type Value } from "../values/value";
import { BATCH_BYTES, BATCH_ROWS } from "./batches";
import type { Counter } from "./database";
import { InsertingTarget } from "./insertingTarget";
import type { Mysql } from "./mysql";
import type { Target, Trigger } from "./target";

/** Means the same under any character set and any mode of escaping. */
function literal(value: Value, isNumber: boolean): string {
  if (value === null) return "NULL";
  if (typeof value === "object") return `x'${bufferOf(value).toString("hex")}'`;
  const text = String(value);
  if (isNumber && NUMBER.test(text)) return text;
  return /^[\w .,:@+-]*$/.test(text)
    ? `'${text}'`
    : `_utf8mb4 x'${Buffer.from(text).toString("hex")}'`;
}

/** The numbers in a JSON text that a double holds only if it is parsed with care. */
const delicateNumbers = (json: string): string[] =>
  (json.match(JSON_TOKEN) ?? []).filter(
    (token) => NUMBER.test(token) && /e|^(?=.*\.).{17}/i.test(token),
  );

/** Those that have no SQL state of their own: a bad string, no default, a failed check. */
const ROW_ERRORS = [1265, 1364, 1366, 3819];

export class MysqlTarget extends InsertingTarget<Mysql> implements Target {
  readonly #collations = new Map<string, boolean>();

  async begin(): Promise<void> {
    const { database } = this;
    await database.useExactText();
    await database.set({
      foreign_key_checks: "0",
      wait_timeout: "86400",
      // Moving a counter waits for every transaction that has read its table, by default for a day or more.
      lock_wait_timeout: "30",
    });
    if (database.runner.isTransactionActive) return;
    // Creating a table commits, and so does a deadlock end the transaction. What follows must not stand alone.
    await database.set({ autocommit: "0" });
    await database.runner.startTransaction();
  }

  /** MySQL and MariaDB each have collations that the other lacks. The stand-in ignores case only if the original does. */
  async prepare(_: unknown, plans: ReadonlyMap<Table, Table>): Promise<void> {
    for (const each of [...plans.values()].flatMap((table) => [
      table,
      ...table.columns,
    ])) {
      const { collation } = each;
      if (!collation || (await this.#hasCollation(collation))) continue;
      const [charset] = collation.split("_");
      const caseless = `${charset}_unicode_520_ci`;
      if (collation.endsWith("_ci") && (await this.#hasCollation(caseless)))
        each.collation = caseless;
      else
        each.collation =
          charset === "utf8mb4"
            ? this.database.dialect.ddl.exactCollation
            : `${charset}_bin`;
    }
  }

  /** MariaDB does not list all the names that it takes. */
  async #hasCollation(name: string): Promise<boolean> {
    const [charset] = name.split("_");
    if (!this.#collations.has(name))
      this.#collations.set(
        name,
        !(await this.attempt(
          `SELECT CONVERT('' USING ${charset}) COLLATE ${name}`,
        )),
      );
    return this.#collations.get(name)!;
  }

  async triggersOf(
    tables: readonly Table[],
    isEmptying: boolean,
  ): Promise<Trigger[]> {
    const rows = await this.database.query<Record<string, string>>(
      `SELECT EVENT_OBJECT_SCHEMA AS s, EVENT_OBJECT_TABLE AS t, TRIGGER_NAME AS name FROM information_schema.TRIGGERS
        WHERE EVENT_MANIPULATION IN ('INSERT'${isEmptying ? ", 'DELETE'" : ""}) ORDER BY 3`,
    );
    return tables.flatMap((table) =>
      rows
        .filter(({ s, t }) => s === table.schema && t === table.name)
        .map(({ name }) => ({ table, name: name! })),
    );
  }

  protected rowsPerInsert(): number {
    return BATCH_ROWS;
  }

  /** MySQL's parser of JSON misreads the last digit of some doubles, such as 0.9999999999999999, so it is tried on them first. */
  async #checkJson(step: Step, rows: readonly Row[]): Promise<void> {
    for (const [at, { to }] of step.columns.entries()) {
      if (to.type !== "json") continue;
      const numbers = rows.map((row) => delicateNumbers(String(row[at])));
      if (numbers.every((each) => each.length === 0)) continue;
      const [found] = await this.database.query<{ text: string }>(
        `SELECT CAST(CAST('[${numbers.map((each) => `[${each}]`)}]' AS JSON) AS CHAR) AS text`,
      );
      const parsed: number[][] = JSON.parse(found!.text);
      const changed = numbers.findIndex((each, row) =>
        each.some((token, place) => Number(token) !== parsed[row]![place]),
      );
      if (changed >= 0)
        refuseRow(
          step,
          rows[changed]!,
          `${to.name} (json)`,
          "MySQL would change the last digit of a number",
          "Give the target a column of text, or round the number with a mask.",
        );
    }
  }

  protected async insert(
    into: string,
    step: Step,
    rows: readonly Row[],
  ): Promise<void> {
    if (this.database.dialect.limits.roundsJsonNumbers)
      await this.#checkJson(step, rows);
    const client = await this.database.client();
    const isNumber = step.columns.map(({ to }) =>
      isNumeric(kindOf(to, this.database.dialect)),
    );
    // In hex, a large value could pass the size of a packet.
    const large: Buffer[] = [];
    const sqlOf = (value: Value, at: number): string => {
      if (!client.execute || !((value as string)?.length > BATCH_BYTES))
        return literal(value, isNumber[at]!);
      large.push(Buffer.from(value as string));
      return typeof value === "string"
        ? "CONVERT(CONVERT(? USING binary) USING utf8mb4)"
        : "?";
    };
    const sql = `INSERT INTO ${into} VALUES ${rows.map((row) => `(${row.map(sqlOf)})`)}`;
    await new Promise<void>((resolve, reject) => {
      const done = (error: Error | null) => (error ? reject(error) : resolve());
      if (large.length > 0) client.execute!(sql, large, done);
      else client.query({ sql }, done);
    });
    if (large.length > 0) client.unprepare!(sql);
  }

  protected isAboutRows(error: unknown): boolean {
    const { sqlState = "", errno = 0 } = error as {
      sqlState?: string;
      errno?: number;
    };
    return /^(22|23|45)/.test(sqlState) || ROW_ERRORS.includes(errno);
  }

  async moveCounter({ table, name }: Counter, last: bigint): Promise<boolean> {
    const { database } = this;
    return !(await this.attempt(
      name
        ? `SELECT SETVAL(${database.path(name)}, ${last})`
        : `ALTER TABLE ${database.path(table!)} AUTO_INCREMENT = ${last + 1n}`,
    ));
  }

  /** AUTO_INCREMENT follows by itself, but MariaDB's sequences do not. */
  async advanceCounters(tables: readonly Table[]): Promise<void> {
    const { database } = this;
    for (const counter of await database.counters(tables)) {
      const { table, column, name } = counter;
      if (!column || !name) continue;
      const [found] = await database.query<{ last: string | null }>(
        `SELECT CAST(MAX(${database.quote(column.name)}) AS CHAR) AS last FROM ${database.path(table!)}`,
      );
      if (/^\d+$/.test(String(found!.last)))
        await database.query(
          `SELECT SETVAL(${database.path(name)}, ${found!.last})`,
        );
    }
  }
}
