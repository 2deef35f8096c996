import { randomInt } from "node:crypto";
import type { Duplex } from "node:stream";
import type { Catalogue, Column, Named, Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import { to as copyTo } from "pg-copy-streams";
import { PARTIAL_KEYS } from "../engine/links";
import { postgresDecoder, type Conversion } from "../values/decode";
import { kindOf } from "../values/kinds";
import type { Row } from "../values/value";
import { parseRows } from "./copyText";
import { Database, type Counter, type Field, type Join } from "./database";

interface Client {
  connection?: object;
  query(stream: object): Duplex;
  end(): Promise<void>;
}

const PATIENT = {
  statement_timeout: "0",
  idle_in_transaction_session_timeout: "0",
  // A policy then gives an error, and not fewer rows.
  row_security: "off",
};

const EXACT_TEXT = {
  DateStyle: "ISO, MDY",
  IntervalStyle: "postgres",
  TimeZone: "UTC",
  extra_float_digits: "3",
  bytea_output: "hex",
  lc_monetary: "C",
  xmloption: "content",
  array_nulls: "on",
  standard_conforming_strings: "on",
};

const namesOf = (side: string): string =>
  `(SELECT json_agg(a.attname ORDER BY k.place) FROM unnest(c.${side}key) WITH ORDINALITY k(number, place)
    JOIN pg_attribute a ON a.attrelid = c.${side}relid AND a.attnum = k.number)`;
const named = (id: string): string =>
  `(SELECT json_build_object('schema', nspname, 'name', relname) FROM pg_class r JOIN pg_namespace n ON n.oid = relnamespace WHERE r.oid = ${id})`;

const rootOf = (side: string): string =>
  named(`coalesce(pg_partition_root(c.${side}relid), c.${side}relid)`);

/** The catalogue knows a partitioned table only as a whole. */
const KEYS_OF_PARTITIONS = `SELECT ${rootOf("con")} AS owner, ${rootOf("conf")} AS target,
    ${namesOf("con")} AS columns, ${namesOf("conf")} AS "targetColumns",
    EXISTS (SELECT FROM pg_class WHERE oid = confrelid AND relispartition) AND NOT EXISTS (
      SELECT FROM pg_inherits WHERE inhrelid = conindid) AS "isAmbiguous"
  FROM pg_constraint c WHERE contype = 'f' AND conparentid = 0
    AND EXISTS (SELECT FROM pg_class WHERE oid IN (conrelid, confrelid) AND relispartition)
  ORDER BY conname`;

interface PartitionKey {
  owner: Named;
  target: Named;
  columns: string[];
  targetColumns: string[];
  /** It leads to a partition, by columns that are unique only there. */
  isAmbiguous: boolean;
}

/** The nearest first. */
const HEIRS = `WITH RECURSIVE line(parent, heir, depth) AS (
    SELECT inhparent, inhrelid, 1 FROM pg_inherits JOIN pg_class c ON c.oid = inhrelid AND NOT relispartition
    UNION SELECT parent, inhrelid, depth + 1 FROM line JOIN pg_inherits ON inhparent = heir)
  SELECT ${named("parent")} AS parent, ${named("heir")} AS heir FROM line ORDER BY depth, line.parent, line.heir`;

/** Those that a column of these tables owns or calls in its default, and those that no column at all does. */
const SEQUENCES = `WITH used(id, owner, number) AS (
    SELECT objid, refobjid, refobjsubid FROM pg_depend
      WHERE classid = 'pg_class'::regclass AND refclassid = 'pg_class'::regclass AND refobjsubid > 0
    UNION SELECT d.refobjid, f.adrelid, f.adnum FROM pg_attrdef f JOIN pg_depend d
      ON d.classid = 'pg_attrdef'::regclass AND d.objid = f.oid AND d.refclassid = 'pg_class'::regclass)
  SELECT t.place::int - 1 AS place, a.attname AS column, ${named("s.seqrelid")} AS name,
    s.seqincrement > 0 AS "isRising", s.seqmin::text AS least, s.seqmax::text AS greatest,
    format('INCREMENT %s MINVALUE %s MAXVALUE %s START %s %s CYCLE', s.seqincrement, s.seqmin, s.seqmax, s.seqstart,
      CASE WHEN NOT s.seqcycle THEN 'NO' END) AS options
  FROM pg_sequence s JOIN pg_class c ON c.oid = s.seqrelid AND c.relpersistence <> 't'
    LEFT JOIN used ON used.id = s.seqrelid
    LEFT JOIN pg_attribute a ON a.attrelid = used.owner AND a.attnum = used.number
    LEFT JOIN unnest($1::text[]) WITH ORDINALITY t(path, place) ON to_regclass(t.path) = used.owner
  WHERE used.id IS NULL OR t.place IS NOT NULL ORDER BY 1, 2, c.relname, c.oid`;

interface Sequence extends Counter {
  name: Named;
  least: string;
  greatest: string;
  /** As `CREATE SEQUENCE` takes them. */
  options: string;
}

type SequenceRow = Omit<Sequence, "column"> & {
  place: number | null;
  column: string | null;
};

const isPartitioned = ({ others }: Table): boolean =>
  others.some(({ kind }) => kind === "partition keys");

export class Postgres extends Database {
  override heirs(): Promise<{ parent: Named; heir: Named }[]> {
    return this.query(HEIRS);
  }

  decoder(column: Column): Conversion {
    return postgresDecoder(column, this.dialect);
  }

  replacesNull(): boolean {
    return false;
  }

  exactText(sql: string): string {
    return `CAST(${sql} AS text) COLLATE "C"`;
  }

  async folded(
    sql: string,
    { type, collation }: Column,
  ): Promise<string | undefined> {
    if (type === "citext") return `lower(${sql} COLLATE "default")`;
    const [inexact] = await this.query<Named>(
      "SELECT nspname AS schema, collname AS name FROM pg_collation JOIN pg_namespace n ON n.oid = collnamespace WHERE collname = $1 AND NOT collisdeterministic ORDER BY 1",
      [collation ?? ""],
    );
    const text = type === "char" ? `rtrim(${sql})` : sql;
    if (inexact) return `${text} COLLATE ${this.path(inexact)}`;
    return text === sql ? undefined : text;
  }

  async counters(tables: readonly Table[]): Promise<Sequence[]> {
    const rows = await this.query<SequenceRow>(SEQUENCES, [
      tables.map((table) => this.path(table)),
    ]);
    return rows.map(({ place, column, ...sequence }) => {
      const table = tables[place ?? -1];
      return {
        ...sequence,
        table,
        column: table?.columns.find(({ name }) => name === column),
      };
    });
  }

  /** An error would end the snapshot, so the privileges are asked for first. */
  async lastNumber({ name, isRising }: Counter): Promise<bigint | undefined> {
    const readable = await this.query(
      `SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = $1 AND relname = $2
        AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')`,
      [name!.schema, name!.name],
    );
    if (readable.length === 0) return undefined;
    const [found] = await this.query<{ last: string }>(
      `SELECT (last_value::numeric ${isRising ? "-" : "+"} (NOT is_called)::int)::text AS last FROM ${this.path(name!)}`,
    );
    return BigInt(found!.last);
  }

  override rowsOf(table: Table): string {
    return `${isPartitioned(table) ? "" : "ONLY "}${this.path(table)}`;
  }

  override async catalogue(schemas?: readonly string[]): Promise<Catalogue> {
    const catalogue = await super.catalogue(schemas);
    const keys = await this.query<PartitionKey>(KEYS_OF_PARTITIONS);
    const distinct = [
      ...new Map(keys.map((each) => [JSON.stringify(each), each])).values(),
    ];
    const startOf = ({ owner, columns }: PartitionKey) =>
      JSON.stringify([owner, columns]);
    for (const [at, each] of distinct.entries()) {
      const { owner, isAmbiguous, ...key } = each;
      const table = catalogue.tables.find(
        (found) => this.path(found) === this.path(owner),
      );
      table?.foreignKeys.push({
        ...key,
        onDelete: "NO ACTION",
        onUpdate: "NO ACTION",
        // Other partitions need not keep it.
        isUnchecked: true,
      });
      if (
        isAmbiguous ||
        distinct.slice(0, at).some((other) => startOf(other) === startOf(each))
      )
        table?.others.push({
          kind: PARTIAL_KEYS,
          name: key.columns.join(", "),
        });
    }
    return catalogue;
  }

  protected override equal(join: Join, child: string, parent: string): string {
    const isText = (column: Column) => kindOf(column, this.dialect) === "text";
    if (isText(join.child) && join.parent.type === "uuid")
      return `CAST(${parent} AS text) = lower(${child})`;
    if (isText(join.child) !== isText(join.parent))
      return `CAST(${parent} AS text) = CAST(${child} AS text)`;
    if (join.parent.type === "citext")
      return `${parent} = CAST(${child} AS ${join.parent.declaredType})`;
    return join.child.collation === join.parent.collation
      ? super.equal(join, child, parent)
      : `${parent} = ${child} COLLATE ${this.quote(join.parent.collation ?? "default")}`;
  }

  async client(): Promise<Client> {
    const client = (await this.runner.connect()) as Client;
    if (!client.connection)
      fail("missing-package", "Copying needs the plain pg driver.", {
        fix: "Neither pg-native nor a stand-in for pg can stream a COPY.",
      });
    return client;
  }

  /** For this transaction. */
  async #set(settings: Record<string, string>): Promise<void> {
    const setting = (values: object) =>
      `SELECT ${Object.entries(values).map(([name, value]) => `set_config('${name}', ${this.dialect.quoteText(value)}, true)`)}`;
    const [before] = await this.query<object>(
      `SELECT ${Object.keys(settings).map((name) => `current_setting('${name}') AS "${name}"`)}`,
    );
    await this.query(setting(settings));
    this.undoLater(setting(before!));
  }

  bePatient(): Promise<void> {
    return this.#set(PATIENT);
  }

  async takeSnapshot(): Promise<void> {
    await this.query(this.dialect.connection.beginReadOnly);
    this.undoLater("ROLLBACK");
    await this.bePatient();
  }

  async hold(tables: readonly Table[]): Promise<void> {
    if (tables.length > 0)
      await this.query(
        `LOCK TABLE ${tables.map((table) => this.rowsOf(table))} IN ACCESS SHARE MODE`,
      );
  }

  useExactText(): Promise<void> {
    return this.#set(EXACT_TEXT);
  }

  /** The rows as COPY prints them. */
  async *readText(
    fields: readonly Field[],
    rest: string,
  ): AsyncIterable<Buffer> {
    const client = await this.client();
    const stream = client.query(
      copyTo(
        `COPY (SELECT ${fields.map(({ sql }) => sql)} ${rest}) TO STDOUT (ENCODING 'UTF8')`,
      ),
    );
    let isDone = false;
    try {
      yield* stream;
      isDone = true;
    } finally {
      // Nothing else stops a COPY that is no longer read.
      if (!isDone) void client.end().catch(() => {});
    }
  }

  read(fields: readonly Field[], rest: string): AsyncIterable<Row[]> {
    return parseRows(this.readText(fields, rest));
  }

  identity(table: Table, alias: string): string {
    const place = `CAST(${alias}.ctid AS text)`;
    return isPartitioned(table) ? `(${alias}.tableoid || ${place})` : place;
  }

  among(table: Table, alias: string, ids: readonly string[]): string {
    const array = (items: readonly string[]) => `'{"${items.join('","')}"}'`;
    const places = `${alias}.ctid = ANY (${array(ids.map((id) => id.replace(/^\d+/, "")))})`;
    return isPartitioned(table)
      ? `${places} AND ${this.identity(table, alias)} = ANY (${array(ids)})`
      : places;
  }

  async sharesTablesWith(other: this): Promise<boolean> {
    // A lock belongs to one database, whatever its address, pooler or tunnel.
    const lock = `SELECT pg_try_advisory_xact_lock(${randomInt(2 ** 47)}) AS "isFree", pg_is_in_recovery() AS "isReplica"`;
    type Lock = { isFree: boolean; isReplica: boolean };
    const [ours] = await this.query<Lock>(lock);
    const [theirs] = await other.query<Lock>(lock);
    if (!theirs!.isFree || !ours!.isReplica) return !theirs!.isFree;
    // Writing to the primary would reach its replica.
    const name =
      "SELECT system_identifier || current_database() AS name FROM pg_control_system()";
    const [[a], [b]] = [
      await this.query<Named>(name),
      await other.query<Named>(name),
    ];
    return a!.name === b!.name;
  }
}
