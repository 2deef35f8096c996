import { fail, messageOf } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import { refuseRows } from "../databases/postgresTarget";
import type { Target } from "../databases/target";

/** A statement for a table. Unless it is needed, the target may refuse it, and the table goes without. */
interface Statement {
  table: Table;
  sql: string;
  isNeeded?: boolean;
}

/** Makes the tables that the target lacks. */
export class Creation {
  /** Indexes and foreign keys, and the checks that the rows need not pass. */
  readonly #later: Statement[] = [];
  readonly #done: Table[] = [];

  constructor(readonly target: Target) {}

  async #run({ table, sql, isNeeded }: Statement): Promise<void> {
    if (!isNeeded) return this.target.attempt(sql).then(() => {});
    await this.target.database.query(sql).catch((error: Error) => {
      if ((error as { code?: string }).code === "23503") refuseRows(error);
      fail(
        "changed-table",
        `The table ${table.name} cannot be created: ${messageOf(error)}.`,
        { fix: "Create it, or the extension or type that it needs, yourself." },
      );
    });
  }

  async #create(table: Table, sql: string): Promise<void> {
    await this.#run({ table, sql, isNeeded: true });
    this.#done.push(table);
  }

  /** A default or a check may call a function that the target lacks, so each is added by itself. */
  async #createInSteps(table: Table): Promise<void> {
    const { ddl } = this.target.database.dialect;
    const add = (constraint: string): string =>
      ddl.addConstraint(table, constraint);
    const { columns, checks, exclusions } = table;
    await this.#create(
      table,
      ddl.createTable({
        ...table,
        columns: columns.map((column) => ({
          ...column,
          default: undefined,
          onUpdate: undefined,
        })),
        foreignKeys: [],
        checks: [],
        exclusions: [],
      }),
    );
    for (const sql of [
      ...columns
        .filter((each) => each.default ?? each.onUpdate)
        .map((column) => ddl.setDefault(table, column)),
      ...checks
        .filter((each) => !each.isUnchecked)
        .map((rule) => add(ddl.check(rule))),
      ...exclusions.map((rule) => add(ddl.exclusion(rule))),
      ...ddl.comments(table),
    ])
      await this.#run({ table, sql });
    for (const rule of checks.filter((each) => each.isUnchecked))
      this.#later.push({ table, sql: add(ddl.check(rule)) });
  }

  async begin(tables: readonly Table[]): Promise<void> {
    const { ddl } = this.target.database.dialect;
    const foreignKeys: Statement[] = [];
    for (const table of tables) {
      const { definition } = table;
      if (definition || !ddl.altersTables)
        await this.#create(table, definition ?? ddl.createTable(table));
      else {
        await this.#createInSteps(table);
        for (const key of table.foreignKeys)
          foreignKeys.push({
            table,
            sql: ddl.addConstraint(table, ddl.foreignKey(key)),
            isNeeded: true,
          });
      }
      for (const index of table.indexes) {
        // An index with no statement of its own is part of the table's.
        const sql = definition
          ? index.definition
          : ddl.createIndex(table, index);
        if (sql) this.#later.push({ table, sql });
      }
    }
    this.#later.push(...foreignKeys);
    if (!this.target.takesKeysLast) await this.finish();
  }

  async finish(): Promise<void> {
    for (const statement of this.#later.splice(0)) await this.#run(statement);
  }

  /** Drops the tables that a rollback would leave. */
  async undo(): Promise<void> {
    const { database } = this.target;
    if (database.dialect.ddl.isTransactional || this.#done.length === 0) return;
    await database.query("ROLLBACK");
    await database.query(
      `DROP TABLE ${this.#done.map((each) => database.path(each))}`,
    );
  }
}
