import { statSync } from "node:fs";
import type { Column, Table } from "@schemawright/sql";
import { same, type Conversion } from "../values/decode";
import { sqliteEncoder } from "../values/encode";
import type { Kind } from "../values/kinds";
import { BrokenText, sizeOf, type Row, type Value } from "../values/value";
import { BATCH_BYTES, BATCH_ROWS } from "./batches";
import {
  Database,
  type Counter,
  type Field,
  type Join,
  type PlainKind,
} from "./database";

type Tagged = string | number | null;

interface BetterSqlite {
  prepare(sql: string): { raw(): { iterate(): Iterable<Tagged[]> } };
}

interface SqlJs {
  prepare(sql: string): { step(): boolean; get(): Tagged[]; free(): void };
}

/** Drivers round big integers, cut text at a NUL and mend what is not UTF-8, so those come as text with a tag. */
const tagged = (sql: string): string =>
  `CASE typeof(${sql}) WHEN 'integer' THEN 'i' || ${sql} WHEN 'text' THEN 't' || hex(${sql}) WHEN 'blob' THEN 'b' || hex(${sql}) ELSE ${sql} END`;

function* stepThrough(client: SqlJs, sql: string): Iterable<Tagged[]> {
  const statement = client.prepare(sql);
  try {
    while (statement.step()) yield statement.get();
  } finally {
    statement.free();
  }
}

export class Sqlite extends Database {
  decoder(): Conversion {
    return same;
  }

  override encoder(column: Column, from: Kind): Conversion {
    return sqliteEncoder(column, from);
  }

  replacesNull({ counter }: Column): boolean {
    return Boolean(counter);
  }

  /** The plus drops the child's affinity, so the parent's applies, as it does in a foreign key. */
  protected override equal(_: Join, child: string, parent: string): string {
    return `${parent} = +${child}`;
  }

  exactText(sql: string): string {
    return `${sql} COLLATE BINARY`;
  }

  async folded(
    sql: string,
    { collation }: Column,
  ): Promise<string | undefined> {
    return collation && `${sql} COLLATE ${collation}`;
  }

  override hasOtherThan(
    kind: PlainKind,
    table: Table,
    { name }: Column,
  ): Promise<boolean> {
    const sql = this.quote(name);
    const fits = {
      integer: `typeof(${sql}) = 'integer'`,
      boolean: `lower(${sql}) IN ('0', '1', 't', 'f', 'true', 'false')`,
      uuid: `CASE typeof(${sql}) WHEN 'blob' THEN length(${sql}) = 16 ELSE replace(${sql}, '-', '') GLOB '${"[0-9a-fA-F]".repeat(32)}' END`,
      enum: "0",
    }[kind];
    return this.hasRows(table, `${sql} IS NOT NULL AND NOT (${fits})`);
  }

  async counters(tables: readonly Table[]): Promise<Counter[]> {
    return tables.flatMap((table) =>
      table.columns
        .filter(({ counter }) => counter)
        .map((column) => ({ table, column, isRising: true })),
    );
  }

  async lastNumber({ table, column }: Counter): Promise<bigint> {
    if (column!.counter !== "increment") return 0n;
    const [found] = await this.query<{ last: string }>(
      "SELECT CAST(CAST(seq AS INTEGER) AS TEXT) AS last FROM sqlite_sequence WHERE name = ?",
      [table!.name],
    );
    return BigInt(found?.last ?? 0);
  }

  async takeSnapshot(): Promise<void> {
    await this.query(this.dialect.connection.beginReadOnly);
    this.undoLater("ROLLBACK");
  }

  async hold(): Promise<void> {}

  async useExactText(): Promise<void> {}

  async #cursor(sql: string): Promise<Iterable<Tagged[]>> {
    const { type } = this.source.options;
    const client: unknown = await this.runner.connect();
    if (type === "better-sqlite3")
      return (client as BetterSqlite).prepare(sql).raw().iterate();
    if (type === "sqljs") return stepThrough(client as SqlJs, sql);
    return (await this.query<object>(sql)).map(Object.values);
  }

  async *read(fields: readonly Field[], rest: string): AsyncIterable<Row[]> {
    const [pragma] = await this.query<{ encoding: string }>("PRAGMA encoding");
    const decoder = new TextDecoder(pragma!.encoding, {
      fatal: true,
      ignoreBOM: true,
    });
    const untagged = (value: Tagged): Value => {
      if (typeof value !== "string") return value;
      if (value[0] === "i") return BigInt(value.slice(1));
      const bytes = Buffer.from(value.slice(1), "hex");
      try {
        return value[0] === "b" ? bytes : decoder.decode(bytes);
      } catch {
        return new BrokenText(bytes);
      }
    };
    const selected = fields.map(({ sql }, at) => `${tagged(sql)} AS c${at}`);
    let [rows, size] = [[] as Row[], 0];
    for (const found of await this.#cursor(`SELECT ${selected} ${rest}`)) {
      const row = found.map(untagged);
      size += sizeOf(row);
      if (rows.push(row) < BATCH_ROWS && size < BATCH_BYTES) continue;
      yield rows;
      [rows, size] = [[], 0];
    }
    if (rows.length > 0) yield rows;
  }

  #keyOf(table: Table, alias: string): string[] {
    const rowid = ["rowid", "_rowid_", "oid"].find(
      (each) => !table.columns.some(({ name }) => name.toLowerCase() === each),
    )!;
    return table.withoutRowid
      ? table.primaryKey!.columns.map((name) => `${alias}.${this.quote(name)}`)
      : [`${alias}.${rowid}`];
  }

  identity(table: Table, alias: string): string {
    return this.#keyOf(table, alias)
      .map(
        (sql) =>
          `CASE typeof(${sql}) WHEN 'text' THEN '+CAST(x''' || hex(${sql}) || ''' AS TEXT)' ELSE quote(${sql}) END`,
      )
      .join(" || ',' || ");
  }

  among(table: Table, alias: string, ids: readonly string[]): string {
    const key = this.#keyOf(table, alias);
    return key.length === 1
      ? `${key} IN (${ids})`
      : `(${key}) IN (SELECT * FROM (VALUES (${ids.join("),(")})))`;
  }

  async sharesTablesWith(other: this): Promise<boolean> {
    return (
      this.source === other.source ||
      isSameFile(fileOf(this.source.options), fileOf(other.source.options))
    );
  }
}

export function fileOf(settings: object): unknown {
  const { location, database } = settings as Record<string, unknown>;
  return location ?? database;
}

export function isSameFile(...paths: [unknown, unknown]): boolean {
  const [a, b] = paths.map((path) =>
    typeof path === "string"
      ? statSync(path, { bigint: true, throwIfNoEntry: false })
      : undefined,
  );
  return Boolean(a && b && a.dev === b.dev && a.ino === b.ino);
}
