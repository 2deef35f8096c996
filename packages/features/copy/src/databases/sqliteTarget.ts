import { piecesOf } from "@schemawright/database";
import type { Table } from "@schemawright/sql";
import { messageOf } from "@schemawright/diagnostics";
import type { Step } from "../engine/step";
import { BrokenText, bufferOf, type Row, type Value } from "../values/value";
import type { Counter } from "./database";
import { InsertingTarget } from "./insertingTarget";
import type { Sqlite } from "./sqlite";
import type { Target, Trigger } from "./target";

/** What every build of SQLite takes in one statement. */
const PARAMETERS = 999;

export class SqliteTarget extends InsertingTarget<Sqlite> implements Target {
  async begin(): Promise<void> {
    const { database } = this;
    if (database.runner.isTransactionActive)
      return void (await database.query("PRAGMA defer_foreign_keys = ON"));
    // Rows that are replaced may be those that should have been masked, and must not linger in the file.
    for (const [name, value] of [
      ["foreign_keys", 0],
      ["secure_delete", 1],
    ]) {
      const [before] = await database.query<object>(`PRAGMA ${name}`);
      await database.query(`PRAGMA ${name} = ${value}`);
      database.undoLater(`PRAGMA ${name} = ${Object.values(before!)[0]}`);
    }
    await database.runner.startTransaction();
  }

  async triggersOf(
    tables: readonly Table[],
    isEmptying: boolean,
  ): Promise<Trigger[]> {
    const events = isEmptying ? ["INSERT", "DELETE"] : ["INSERT"];
    const eventOf = (sql: string): string =>
      piecesOf(sql).find(({ word }) => /^(INSERT|UPDATE|DELETE)$/.test(word))!
        .word;
    return tables.flatMap((table) =>
      (table.triggers ?? [])
        .filter(({ definition }) => events.includes(eventOf(definition)))
        .map(({ name }) => ({ table, name })),
    );
  }

  async suspend(triggers: readonly Trigger[]): Promise<() => Promise<void>> {
    const { database } = this;
    for (const { name } of triggers)
      await database.query(`DROP TRIGGER ${database.quote(name)}`);
    return async () => {
      for (const { table, name } of triggers)
        await database.query(
          table.triggers!.find((each) => each.name === name)!.definition,
        );
    };
  }

  protected rowsPerInsert(columns: number): number {
    return Math.max(1, Math.floor(PARAMETERS / columns));
  }

  protected async insert(
    into: string,
    _: Step,
    rows: readonly Row[],
  ): Promise<void> {
    const parameters: unknown[] = [];
    // Drivers differ in what they make of a bigint, and of a number with no fraction.
    const sqlOf = (value: Value): string => {
      if (typeof value === "bigint")
        return (parameters.push(String(value)), "CAST(? AS INTEGER)");
      parameters.push(value instanceof Uint8Array ? bufferOf(value) : value);
      if (value instanceof BrokenText) return "CAST(? AS TEXT)";
      return typeof value === "number" ? "CAST(? AS REAL)" : "?";
    };
    // A table's own ON CONFLICT could drop or replace rows.
    const sql = `INSERT OR ABORT INTO ${into} VALUES ${rows.map((row) => `(${row.map(sqlOf)})`)}`;
    await this.database.query(sql, parameters);
  }

  protected isAboutRows(error: unknown): boolean {
    return !/locked|busy|full|I\/O|readonly|memory/i.test(messageOf(error));
  }

  /** Without AUTOINCREMENT, SQLite keeps no record. */
  async moveCounter(
    { table, column }: Counter,
    last: bigint,
  ): Promise<boolean> {
    if (column!.counter !== "increment") return false;
    for (const sql of [
      "DELETE FROM sqlite_sequence WHERE name = ?",
      `INSERT INTO sqlite_sequence (name, seq) VALUES (?, ${last})`,
    ])
      await this.database.query(sql, [table!.name]);
    return true;
  }

  /** SQLite's follow by themselves. */
  async advanceCounters(): Promise<void> {}
}
