import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import type { EventEmitter } from "node:events";
import type { Readable } from "node:stream";
import {
  mysql,
  type Catalogue,
  type Column,
  type Named,
  type Table,
} from "@schemawright/sql";
import { mysqlDecoder, type Conversion } from "../values/decode";
import { isNumeric, kindOf } from "../values/kinds";
import { InexactText, sizeOf, type Row } from "../values/value";
import { BATCH_BYTES, BATCH_ROWS } from "./batches";
import {
  Database,
  type Counter,
  type Field,
  type Join,
  type PlainKind,
} from "./database";

type Done = (error: Error | null) => void;

/** What mysql and mysql2 have in common, and mysql2's prepared statements. */
interface Client extends EventEmitter {
  query(options: object, done?: Done): { stream(options: object): Readable };
  execute?(sql: string, values: unknown[], done: Done): void;
  unprepare?(sql: string): void;
  destroy(): void;
}

/** A FLOAT prints six digits, and a BIT its bytes. */
function exactly(sql: string, column: Column): string {
  const kind = kindOf(column, mysql);
  return isNumeric(kind) ? `${sql} + ${kind === "float" ? "0e0" : "0"}` : sql;
}

/** The sequence of MariaDB's that a column's default calls. The server prints it with its database. */
function sequenceOf(column: Column): Named | undefined {
  const [schema, name] =
    /nextval\(`((?:[^`]|``)+)`\.`((?:[^`]|``)+)`\)/
      .exec(column.default ?? "")
      ?.slice(1)
      .map((each) => each.replaceAll("``", "`")) ?? [];
  return name === undefined ? undefined : { schema, name };
}

/** No UTF-8 has this byte, so it can mark a text as inexact. */
const MARK = 0xff;

function textOf(bytes: Buffer): string | InexactText {
  if (isUtf8(bytes)) return bytes.toString();
  return new InexactText(bytes.subarray(bytes[0] === MARK ? 1 : 0));
}

export class Mysql extends Database {
  /** The collation of each column of text. The catalogue leaves out that of the database. */
  readonly #collations = new WeakMap<Column, string>();

  override async catalogue(schemas?: readonly string[]): Promise<Catalogue> {
    const catalogue = await super.catalogue(schemas);
    for (const { schema, columns } of catalogue.tables)
      for (const column of columns) {
        const collation = column.collation ?? catalogue.collations![schema!]!;
        if (kindOf(column, mysql) === "text")
          this.#collations.set(column, collation);
      }
    return catalogue;
  }

  #charsetOf(column: Column): string | undefined {
    return this.#collations.get(column)?.split("_")[0];
  }

  #collated(sql: string, column: Column): string {
    return `CONVERT(${sql} USING ${this.#charsetOf(column)}) COLLATE ${this.#collations.get(column)}`;
  }

  protected override equal(join: Join, child: string, parent: string): string {
    const [own, far] = [join.child, join.parent].map((column) =>
      this.#collations.get(column),
    );
    if (far && own !== far)
      return `${parent} = ${this.#collated(child, join.parent)}`;
    const plain = super.equal(join, child, parent);
    // The server takes '1f3a' for 1. The plain comparison stays for the sake of the index.
    return own && isNumeric(kindOf(join.parent, mysql))
      ? `${plain} AND ${this.exactText(parent)} = ${this.exactText(child)}`
      : plain;
  }

  override mayBeInexact(column: Column): boolean {
    return kindOf(column, mysql) !== "bytes";
  }

  /** As bytes, text is safe from the character set of the connection. The server marks what would not come back from them. */
  #asUtf8({ sql, column }: Field): string {
    const text = `CONVERT(${column ? exactly(sql, column) : sql} USING utf8mb4)`;
    const bytes = `CONVERT(${text} USING binary)`;
    const charset = column && this.#charsetOf(column);
    const flaws = [
      column?.type === "enum" && `${sql} + 0 = 0`,
      charset &&
        !charset.startsWith("utf8") &&
        `NOT (HEX(CONVERT(${text} USING ${charset})) <=> HEX(CONCAT(${sql})))`,
    ].filter(Boolean);
    return flaws.length === 0
      ? bytes
      : `IF(${flaws.join(" OR ")}, CONCAT(CHAR(${MARK}), IFNULL(${bytes}, '')), ${bytes})`;
  }

  decoder(column: Column): Conversion {
    return mysqlDecoder(column, this.dialect);
  }

  replacesNull({ counter, type, isNullable }: Column): boolean {
    return Boolean(counter) || (type === "timestamp" && !isNullable);
  }

  exactText(sql: string): string {
    return `CONVERT(CONVERT(${sql} USING utf8mb4) USING binary)`;
  }

  /** The server sorts by the start of a long text only, so this gives a hash of its weights. Most collations ignore the spaces at the end. */
  async folded(sql: string, column: Column): Promise<string> {
    const text = this.#collated(`CONVERT(${sql} USING utf8mb4)`, column);
    const trimmed = `IF(${text} = RTRIM(${text}), RTRIM(${text}), ${text})`;
    return `SHA2(IFNULL(CAST(WEIGHT_STRING(${trimmed}) AS BINARY), ${sql}), 256)`;
  }

  override async hasOtherThan(
    kind: PlainKind,
    table: Table,
    { name }: Column,
  ): Promise<boolean> {
    return (
      kind === "boolean" &&
      this.hasRows(table, `${this.quote(name)} NOT IN (0, 1)`)
    );
  }

  async counters(tables: readonly Table[]): Promise<Counter[]> {
    const ofColumns = tables.flatMap((table) =>
      table.columns
        .map((column) => ({ table, column, name: sequenceOf(column) }))
        .filter(({ column, name }) => column.counter ?? name),
    );
    const sequences = await this.query<Named>(
      "SELECT TABLE_SCHEMA AS `schema`, TABLE_NAME AS name FROM information_schema.TABLES WHERE TABLE_TYPE = 'SEQUENCE' AND TABLE_SCHEMA = DATABASE() ORDER BY 2",
    );
    return [
      ...ofColumns,
      ...sequences
        .filter(
          (each) => !ofColumns.some(({ name }) => name?.name === each.name),
        )
        .map((name) => ({ name })),
    ].map((counter) => ({ ...counter, isRising: true }));
  }

  /** MySQL's information_schema may give a number that is a day old, and the statement does not. */
  async lastNumber({ table, name }: Counter): Promise<bigint | undefined> {
    if (name)
      return this.query<{ next: string }>(
        `SELECT CAST(next_not_cached_value AS CHAR) AS next FROM ${this.path(name)}`,
      ).then(
        ([found]) => BigInt(found!.next) - 1n,
        () => undefined,
      );
    const [found] = await this.query<Record<string, string>>(
      `SHOW CREATE TABLE ${this.path(table!)}`,
    );
    const next = /^\) ENGINE=\w+ AUTO_INCREMENT=(\d+)/m.exec(
      found!["Create Table"]!,
    )?.[1];
    return BigInt(next ?? 1) - 1n;
  }

  client(): Promise<Client> {
    return this.runner.connect() as Promise<Client>;
  }

  /** The values are SQL. */
  async set(settings: Record<string, string>): Promise<void> {
    for (const [name, value] of Object.entries(settings)) {
      await this.query(
        `SET @schemawright_${name} = @@SESSION.${name}, SESSION ${name} = ${value}`,
      );
      this.undoLater(`SET SESSION ${name} = @schemawright_${name}`);
    }
  }

  async takeSnapshot(): Promise<void> {
    // MySQL has the first of these, and MariaDB the second.
    const [timeout] = await this.query<{ Variable_name: string }>(
      "SHOW VARIABLES WHERE Variable_name IN ('max_execution_time', 'max_statement_time')",
    );
    await this.set({
      net_write_timeout: "86400",
      wait_timeout: "86400",
      sql_select_limit: "18446744073709551615",
      ...(timeout && { [timeout.Variable_name]: "0" }),
    });
    await this.query("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    await this.query("START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
    this.undoLater("ROLLBACK");
  }

  /** The catalogue leaves out the columns that the user may not read, and `*` does not. */
  async hold(tables: readonly Table[]): Promise<void> {
    for (const table of tables)
      await this.query(`SELECT * FROM ${this.path(table)} LIMIT 0`);
  }

  useExactText(): Promise<void> {
    return this.set({
      time_zone: "'+00:00'",
      sql_mode: "'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES'",
    });
  }

  async *read(fields: readonly Field[], rest: string): AsyncIterable<Row[]> {
    const isBytes = fields.map(
      ({ column }) => column && kindOf(column, mysql) === "bytes",
    );
    const selected = fields.map(
      (field, at) =>
        `${isBytes[at] ? field.sql : this.#asUtf8(field)} AS c${at}`,
    );
    const client = await this.client();
    const stream = client
      .query({
        sql: `SELECT ${selected} ${rest}`,
        typeCast: (field: { buffer(): unknown }) => field.buffer(),
        nestTables: false,
      })
      .stream({ highWaterMark: 16 });
    // A stream is not told that its connection is lost.
    const onLoss = (error: Error) => stream.destroy(error);
    client.on("error", onLoss);
    let [rows, size, isDone] = [[] as Row[], 0, false];
    try {
      for await (const found of stream) {
        const row = Object.values<Buffer | null>(found).map((bytes, at) =>
          bytes === null || isBytes[at] ? bytes : textOf(bytes),
        );
        size += sizeOf(row);
        if (rows.push(row) < BATCH_ROWS && size < BATCH_BYTES) continue;
        yield rows;
        [rows, size] = [[], 0];
      }
      isDone = true;
    } finally {
      client.off("error", onLoss);
      if (!isDone) client.destroy();
    }
    if (rows.length > 0) yield rows;
  }

  /** What tells rows apart, each with SQL that gives it as a literal. Equal rows of a table with no key share their fate. */
  #keyOf(table: Table, alias: string): { sql: string; literal: string }[] {
    const key = table.primaryKey?.columns;
    const parts = table.columns
      .filter(({ name }) => key?.includes(name) ?? true)
      .map((column) => {
        const sql = `${alias}.${this.quote(column.name)}`;
        const kind = kindOf(column, mysql);
        if (column.type === "timestamp")
          return {
            sql: `UNIX_TIMESTAMP(${sql})`,
            literal: `UNIX_TIMESTAMP(${sql})`,
          };
        if (isNumeric(kind)) return { sql, literal: exactly(sql, column) };
        const charset = kind === "text" ? `CHARSET(${sql})` : "'binary'";
        return {
          sql,
          literal: /^(text|bytes|json)$/.test(kind)
            ? `CONCAT('_', ${charset}, ' x''', HEX(CONCAT(${sql})), '''')`
            : `CONCAT('''', ${sql}, '''')`,
        };
      });
    if (key) return parts;
    const sql = `SHA2(CONCAT_WS(',', ${parts.map(({ literal }) => `IFNULL(${literal}, 'NULL')`)}), 256)`;
    return [{ sql, literal: `CONCAT('''', ${sql}, '''')` }];
  }

  identity(table: Table, alias: string): string {
    return `CONCAT_WS(',', ${this.#keyOf(table, alias).map(({ literal }) => literal)})`;
  }

  among(table: Table, alias: string, ids: readonly string[]): string {
    return `(${this.#keyOf(table, alias).map(({ sql }) => sql)}) IN ((${ids.join("),(")}))`;
  }

  /** A lock belongs to one server, whatever its address. */
  async sharesTablesWith(other: this): Promise<boolean> {
    const name = `'${randomUUID()}'`;
    await this.query(`SELECT GET_LOCK(${name}, 0)`);
    this.undoLater(`SELECT RELEASE_LOCK(${name})`);
    const [found] = await other.query<{ holder: unknown }>(
      `SELECT IS_USED_LOCK(${name}) AS holder`,
    );
    return found!.holder !== null;
  }
}
