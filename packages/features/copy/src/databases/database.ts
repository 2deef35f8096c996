import { readCatalogue } from "@schemawright/database";
import {
  dialectOfDriver,
  type Catalogue,
  type Column,
  type Dialect,
  type Named,
  type Table,
} from "@schemawright/sql";
import type { DataSource, QueryRunner } from "typeorm";
import type { Conversion } from "../values/decode";
import { serverEncoder } from "../values/encode";
import type { Kind } from "../values/kinds";
import type { Row } from "../values/value";

/** Something to select. Without a column, it is text. */
export interface Field {
  sql: string;
  column?: Column;
}

/** A column of a key, and the one that it refers to. */
export interface Join {
  child: Column;
  parent: Column;
}

export type PlainKind = "integer" | "uuid" | "boolean" | "enum";

/** What hands out numbers: a column by itself, a sequence for a column, or a sequence alone. */
export interface Counter {
  table?: Table;
  column?: Column;
  /** The sequence's. */
  name?: Named;
  isRising: boolean;
}

/** One connection, and how exact values are read through it. */
export abstract class Database {
  readonly dialect: Dialect;
  readonly source: DataSource;
  /** What puts the connection back as it was, since a pool may hand it on. */
  readonly #undo: string[] = [];

  constructor(readonly runner: QueryRunner) {
    this.source = runner.manager.connection;
    this.dialect = dialectOfDriver(this.source.options.type)!;
  }

  query<Found>(sql: string, parameters?: unknown[]): Promise<Found[]> {
    return this.runner.query(sql, parameters) as Promise<Found[]>;
  }

  quote(name: string): string {
    return this.dialect.quoteName(name);
  }

  list(names: readonly string[], prefix = ""): string {
    return names.map((name) => prefix + this.quote(name)).join(", ");
  }

  path(table: Named): string {
    return this.dialect.ddl.path(table);
  }

  /** The table as a query names it to get its own rows. */
  rowsOf(table: Table): string {
    return this.path(table);
  }

  catalogue(schemas?: readonly string[]): Promise<Catalogue> {
    return readCatalogue(this, schemas);
  }

  /** Each table with each that inherits from it, the nearest first. */
  async heirs(): Promise<{ parent: Named; heir: Named }[]> {
    return [];
  }

  /** From what `read` gives to the form that is the same for all databases. */
  abstract decoder(column: Column): Conversion;

  /** From a decoded value of the kind `from` to what this column is given. */
  encoder(column: Column, from: Kind): Conversion {
    return serverEncoder(column, this.dialect, from);
  }

  /** Whether `read` may give an `InexactText` for this column. */
  mayBeInexact(_: Column): boolean {
    return false;
  }

  /** Whether the database would make up a value for a NULL in this column. */
  abstract replacesNull(column: Column): boolean;

  /** SQL for a text that is equal only to the same characters. */
  abstract exactText(sql: string): string;

  /** SQL that is equal for such texts as this column takes for equal. Undefined if it compares exactly. */
  abstract folded(sql: string, column: Column): Promise<string | undefined>;

  /** Whether a column has a value that is not of its kind. SQLite allows any, and MySQL any small number in a boolean. */
  async hasOtherThan(
    _kind: PlainKind,
    _table: Table,
    _column: Column,
  ): Promise<boolean> {
    return false;
  }

  /** What numbers the columns of these tables, and the sequences that number no column. */
  abstract counters(tables: readonly Table[]): Promise<Counter[]>;

  /** The last number that a counter has handed out, or 0 if no record of it is kept. Undefined if the user may not see it. */
  abstract lastNumber(counter: Counter): Promise<bigint | undefined>;

  async count(table: Table, condition = "1 = 1"): Promise<number> {
    const [{ n }] = (await this.query(
      `SELECT COUNT(*) AS n FROM ${this.rowsOf(table)} t WHERE ${condition}`,
    )) as [{ n: unknown }];
    return Number(n);
  }

  async hasRows(table: Table, condition = "1 = 1"): Promise<boolean> {
    const sql = `SELECT 1 FROM ${this.rowsOf(table)} t WHERE ${condition} LIMIT 1`;
    return (await this.query(sql)).length > 0;
  }

  fieldsOf(columns: readonly Column[]): Field[] {
    return columns.map((column) => ({
      sql: `t.${this.quote(column.name)}`,
      column,
    }));
  }

  /** The condition that none of these columns is NULL. */
  areSet(names: readonly string[], prefix = ""): string {
    return names
      .map((name) => `${prefix}${this.quote(name)} IS NOT NULL`)
      .join(" AND ");
  }

  /** The condition that one row refers to another. */
  joined(joins: readonly Join[], child: string, parent: string): string {
    return joins
      .map((join) =>
        this.equal(
          join,
          `${child}.${this.quote(join.child.name)}`,
          `${parent}.${this.quote(join.parent.name)}`,
        ),
      )
      .join(" AND ");
  }

  /** Compares as the parent's column does, since the columns of a declared relation may differ in type or collation. */
  protected equal(_: Join, child: string, parent: string): string {
    return `${parent} = ${child}`;
  }

  /** Begins the one read-only transaction in which everything is read. */
  abstract takeSnapshot(): Promise<void>;

  /** Fails unless all of these can be read, and keeps them from being emptied or changed in shape. */
  abstract hold(tables: readonly Table[]): Promise<void>;

  /** Makes the text of a value independent of the session. Filters run before this, so that they mean what they do elsewhere. */
  abstract useExactText(): Promise<void>;

  /** Runs `work` with exact text, and then gives the session its own settings back. */
  async withExactText<Result>(work: () => Promise<Result>): Promise<Result> {
    const earlier = this.#undo.length;
    await this.useExactText();
    const result = await work();
    for (const sql of this.#undo.splice(0, this.#undo.length - earlier))
      await this.query(sql);
    return result;
  }

  /** Streams `SELECT fields rest` in batches. */
  abstract read(fields: readonly Field[], rest: string): AsyncIterable<Row[]>;

  /** SQL for a text that stands for a row while the snapshot lasts. */
  abstract identity(table: Table, alias: string): string;

  /** The condition for the rows with these identities. */
  abstract among(table: Table, alias: string, ids: readonly string[]): string;

  /** Whether a table of one name is the same table in both. */
  abstract sharesTablesWith(other: this): Promise<boolean>;

  undoLater(sql: string): void {
    this.#undo.unshift(sql);
  }

  /** It cannot fail, since a connection that is lost has nothing left to undo. */
  async restore(): Promise<void> {
    for (const sql of this.#undo.splice(0))
      await this.query(sql).catch(() => {});
  }
}
