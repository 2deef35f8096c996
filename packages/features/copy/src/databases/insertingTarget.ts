import type { Catalogue, Table } from "@schemawright/sql";
import { messageOf } from "@schemawright/diagnostics";
import { refuseRow, writtenNames, type Step } from "../engine/step";
import { kindOf } from "../values/kinds";
import type { Row } from "../values/value";
import { chunksOf } from "./batches";
import type { Database } from "./database";
import type { Batches } from "./target";

/** What MySQL and SQLite share: inserts of many rows with foreign keys turned off, and a check of those at the end. */
export abstract class InsertingTarget<Own extends Database> {
  readonly takesKeysLast = false;

  constructor(readonly database: Own) {}

  attempt(sql: string): Promise<Error | undefined> {
    return this.database.query(sql).then(
      () => undefined,
      (refusal: Error) => refusal,
    );
  }

  protected abstract rowsPerInsert(columns: number): number;

  /** `into` is the table with its columns. It writes all the rows, or none. */
  protected abstract insert(
    into: string,
    step: Step,
    rows: readonly Row[],
  ): Promise<void>;

  protected abstract isAboutRows(error: unknown): boolean;

  async empty(tables: readonly Table[]): Promise<void> {
    for (const table of tables)
      await this.database.query(`DELETE FROM ${this.database.path(table)}`);
  }

  together(_: readonly Step[], work: () => Promise<void>): Promise<void> {
    return work();
  }

  async write(step: Step, batches: Batches): Promise<number> {
    const { database } = this;
    const into = `${database.path(step.to)} (${database.list(writtenNames(step))})`;
    const size = this.rowsPerInsert(step.columns.length);
    let count = 0;
    for await (const batch of batches)
      for (const rows of chunksOf(batch, size)) {
        await this.insert(into, step, rows).catch(async (error: unknown) => {
          if (this.isAboutRows(error)) await this.#blame(into, step, rows);
          throw error;
        });
        count += rows.length;
      }
    return count;
  }

  async #blame(into: string, step: Step, rows: readonly Row[]): Promise<void> {
    // If the error has ended the transaction, this begins one, so that these rows are rolled back too.
    await this.database.query("SAVEPOINT blame");
    for (const row of rows)
      await this.insert(into, step, [row]).catch((error: unknown) =>
        refuseRow(
          step,
          row,
          undefined,
          messageOf(error).replace(/ at row 1$/, ""),
        ),
      );
  }

  async checkKeys(
    steps: readonly Step[],
    { tables }: Catalogue,
  ): Promise<void> {
    const { database } = this;
    const paths = new Set(tables.map((table) => database.path(table)));
    for (const step of steps)
      for (const { columns, target, targetColumns } of step.to.foreignKeys) {
        const own = columns.map((name) => `t.${database.quote(name)}`);
        const joined = targetColumns.map(
          (name, at) => `p.${database.quote(name)} = ${own[at]}`,
        );
        const conditions = [database.areSet(columns, "t.")];
        const isThere =
          paths.has(database.path(target)) || target.schema !== step.to.schema;
        if (isThere)
          conditions.push(
            `NOT EXISTS (SELECT 1 FROM ${database.path(target)} p WHERE ${joined.join(" AND ")})`,
          );
        const found: Row[] = [];
        for await (const rows of database.read(
          database.fieldsOf(step.columns.map(({ to }) => to)),
          `FROM ${database.path(step.to)} t WHERE ${conditions.join(" AND ")} LIMIT 1`,
        ))
          found.push(...rows);
        if (found[0])
          refuseRow(
            step,
            found[0],
            columns.join(", "),
            `it refers to a row that ${target.name} does not have`,
            step.columns.some(
              ({ to }) =>
                columns.includes(to.name) &&
                kindOf(to, database.dialect) === "text",
            )
              ? "Either the source lacks it too, or it ignores case in this key. Then give the target's columns a collation that does so."
              : undefined,
          );
      }
  }
}
