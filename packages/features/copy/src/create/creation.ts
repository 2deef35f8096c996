import type { Column, Named, Table } from "@schemawright/sql";
import { fail, messageOf, type Reporter } from "@schemawright/diagnostics";
import type { Database } from "../databases/database";
import { PostgresTarget, refuseRows } from "../databases/postgresTarget";
import type { Target } from "../databases/target";
import { keyOfName } from "../engine/links";
import { findNamed } from "../engine/names";
import { preparePostgres } from "./postgresTypes";
import { TableSql, type Extra, type Reference } from "./tableSql";

/** What a table may have in the source, and never gets here. */
const NOT_MADE = /^(triggers|policies|rules|partition keys|inheritance)$/;

/** Makes the tables that the target lacks. */
export class Creation {
  readonly #leftOut = new Map<Table, string[]>();
  /** What PostgreSQL does quicker once the rows are there. */
  readonly #later: (() => Promise<unknown>)[] = [];
  readonly #done: Named[] = [];
  readonly #byName: Map<string, Table>;

  /** `homes` has a place in the target for each table of the source that is there, or is in `made`. */
  constructor(
    readonly source: Database,
    readonly target: Target,
    readonly made: ReadonlyMap<Table, Named>,
    readonly homes: ReadonlyMap<Table, Named | Table>,
  ) {
    this.#byName = new Map(
      [...homes.keys()].map((table) => [keyOfName(table), table]),
    );
  }

  #leaveOut(table: Table, what: string): void {
    this.#leftOut.set(table, [...(this.#leftOut.get(table) ?? []), what]);
  }

  #references(table: Table): Reference[] {
    return table.foreignKeys.flatMap((key) => {
      const parent = this.homes.get(this.#byName.get(keyOfName(key.target))!);
      const parentColumns = key.targetColumns.map((name) =>
        parent && "columns" in parent
          ? (findNamed(parent.columns, name)?.name ?? name)
          : name,
      );
      if (parent) return { key, parent, parentColumns };
      this.#leaveOut(table, `the foreign key to ${key.target.name}`);
      return [];
    });
  }

  /** The column at the end of a chain of foreign keys. */
  #origin(table: Table, column: Column, seen = new Set<Column>()): Column {
    const key = table.foreignKeys.find(({ columns }) =>
      columns.includes(column.name),
    );
    const parent = key && this.#byName.get(keyOfName(key.target));
    const next = parent?.columns.find(
      ({ name }) =>
        name === key!.targetColumns[key!.columns.indexOf(column.name)],
    );
    return next && !seen.has(next)
      ? this.#origin(parent!, next, seen.add(column))
      : column;
  }

  /** The source's own statement, where the target speaks the same. */
  async #verbatim(table: Table): Promise<string | undefined> {
    const { source } = this;
    const { dialect } = this.target.database;
    if (source.dialect !== dialect) return undefined;
    if (dialect.family !== "mysql") return table.definition;
    // It would go on counting with the source's sequence.
    if (table.columns.some((each) => each.default?.startsWith("nextval(")))
      return undefined;
    const [row] = await source.query<Record<string, string>>(
      `SHOW CREATE TABLE ${source.path(table)}`,
    );
    return row!["Create Table"]!.replace(/^\) ENGINE=\w+/m, ") ENGINE=InnoDB");
  }

  async #must(table: Table, sql: string): Promise<void> {
    await this.target.database.query(sql).catch((error: Error) => {
      if ((error as { code?: string }).code === "23503") refuseRows(error);
      fail(
        "changed-table",
        `The table ${table.name} cannot be created: ${messageOf(error)}.`,
        { fix: "Create it, or the extension or type that it needs, yourself." },
      );
    });
  }

  async #try(table: Table, extras: readonly Extra[]): Promise<void> {
    const { target } = this;
    for (const { what, sql } of extras) {
      const hasFailed =
        !sql ||
        (await (target instanceof PostgresTarget
          ? target.attempt(sql)
          : target.database.query(sql).then(
              () => false,
              () => true,
            )));
      if (hasFailed) this.#leaveOut(table, what);
    }
  }

  async begin(): Promise<void> {
    const { source, made } = this;
    const { database } = this.target;
    const { target } = this;
    const isPostgres = target instanceof PostgresTarget;
    const { types, lacking } = isPostgres
      ? await preparePostgres(source, target, made)
      : {};
    const keys: (() => Promise<void>)[] = [];
    for (const [table, named] of made) {
      const sql = new TableSql(
        table,
        named,
        source,
        database,
        (column) => this.#origin(table, column),
        (column) => types?.get(column) ?? column.declaredType,
      );
      const references = this.#references(table);
      const own = this.#leftOut.has(table)
        ? undefined
        : await this.#verbatim(table);
      await this.#must(table, own ?? sql.create(references));
      this.#done.push(named);
      if (!own) await this.#try(table, sql.extras());
      if (!own || database.dialect.family === "sqlite")
        this.#later.push(() => this.#try(table, sql.indexes()));
      for (const each of own || database.dialect.family === "sqlite"
        ? []
        : references)
        keys.push(() => this.#must(table, sql.addReference(each)));
      for (const column of table.columns.filter((each) => lacking?.has(each)))
        this.#leaveOut(table, `the domain of ${column.name}`);
      for (const { name, counter, default: given } of own ? [] : table.columns)
        if (
          (!counter && given?.startsWith("nextval(")) ||
          table.others.some(
            (each) =>
              each.kind === "settings of sequences" && each.name === name,
          )
        )
          this.#leaveOut(
            table,
            `the sequence of ${name}, for which it has a plain counter`,
          );
      for (const kind of new Set(table.others.map((each) => each.kind)))
        if (NOT_MADE.test(kind)) this.#leaveOut(table, `its ${kind}`);
    }
    this.#later.push(...keys);
    if (!isPostgres) await this.finish();
  }

  async finish(): Promise<void> {
    for (const step of this.#later.splice(0)) await step();
  }

  /** Only MySQL keeps a table through a rollback. */
  async undo(): Promise<void> {
    const { database } = this.target;
    if (database.dialect.family !== "mysql" || this.#done.length === 0) return;
    await database.query("ROLLBACK");
    await database.query(
      `DROP TABLE ${this.#done.map((each) => database.path(each))}`,
    );
  }

  warn(report: Reporter): void {
    for (const table of this.made.keys())
      if (this.#leftOut.has(table))
        report.warning(
          "left-out",
          `${table.name} was created without ${[...new Set(this.#leftOut.get(table))].join(", ")}.`,
        );
  }
}
