import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Database, Dialect } from "../database";
import { isTimeKey, restSql, withMicroseconds } from "../model/microseconds";
import type { Field } from "../model/tables";

// No SQL text holds a NUL, so it can mark where a value goes until the pieces are in their final order.
const MARK = "\0";

/** The values and aliases of one SQL statement, while its text is put together. */
export class Statement {
  readonly dialect: Dialect;
  readonly #database: Database;
  readonly #values: unknown[] = [];
  #aliases = 0;

  constructor(database: Database) {
    this.#database = database;
    this.dialect = database.dialect;
  }

  alias(): string {
    return `t${this.#aliases++}`;
  }

  name(name: string): string {
    return this.#database.source.driver.escape(name);
  }

  table({ tablePath }: EntityMetadata): string {
    return tablePath
      .split(".")
      .map((part) => this.name(part))
      .join(".");
  }

  column(alias: string, { column }: Field): string {
    return column.isVirtualProperty && column.query
      ? `(${column.query(alias)})`
      : `${alias}.${this.name(column.databaseName)}`;
  }

  /** For a select list, in the form that TypeORM's driver expects to hydrate. */
  #selected(alias: string, field: Field): string {
    const column = this.column(alias, field);
    // The drivers' own reading of a day depends on the zone, and that of JSON is repeated by TypeORM.
    if (field.kind === "date" && this.dialect !== "sqlite")
      return this.dialect === "mysql"
        ? `CAST(${column} AS CHAR)`
        : `${column}::text${field.column.isArray ? "[]" : ""}`;
    if (
      field.column.type === "json" &&
      this.dialect === "mysql" &&
      !field.column.transformer
    )
      return `CAST(${column} AS CHAR)`;
    // SQLite's drivers round a large integer, and a rounded key names another row.
    if (
      this.dialect === "sqlite" &&
      (field.kind === "bigint" || field.kind === "integer")
    )
      return `CASE WHEN ${column} BETWEEN -${Number.MAX_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER} THEN ${column} ELSE CAST(${column} AS TEXT) END`;
    const { spatialTypes } = this.#database.source.driver;
    if (!spatialTypes.includes(field.column.type)) return column;
    return this.dialect === "postgres"
      ? `ST_AsGeoJSON(${column})::json`
      : `ST_AsText(${column})`;
  }

  /** A field as `name`, and for a time in a key its microseconds beside that. `valueIn` reads both. */
  selectedAs(alias: string, field: Field, name: string): string {
    const rest = isTimeKey(field)
      ? `, ${restSql(this.dialect, this.column(alias, field))} AS ${name}u`
      : "";
    return `${this.#selected(alias, field)} AS ${name}${rest}`;
  }

  value(value: unknown): string {
    const sent = this.dialect === "sqlite" ? forSqlite(value) : value;
    return `${MARK}${this.#values.push(sent) - 1}${MARK}`;
  }

  /** Takes in SQL that has TypeORM's `:name` and `:...name` parameters. */
  embed(sql: string, parameters: ObjectLiteral): string {
    return sql.replace(
      /(?<!:):(\.\.\.)?([\w.]+)/g,
      (whole, isList, name: string) => {
        if (!Object.hasOwn(parameters, name)) return whole;
        const values: unknown[] = isList
          ? parameters[name]
          : [parameters[name]];
        return values.map((value) => this.value(value)).join(", ") || "NULL";
      },
    );
  }

  finish(text: string): [sql: string, values: unknown[]] {
    const values: unknown[] = [];
    const pieces = text.split(MARK).map((piece, index) => {
      if (index % 2 === 0) return piece;
      values.push(this.#values[Number(piece)]);
      return this.dialect === "postgres" ? `$${values.length}` : "?";
    });
    return [pieces.join(""), values];
  }
}

export const valueIn = (record: ObjectLiteral, name: string): unknown =>
  record[name] instanceof Date
    ? withMicroseconds(record[name], record[`${name}u`])
    : record[name];

function forSqlite(value: unknown): unknown {
  if (value instanceof Date)
    return value.toISOString().replace("T", " ").slice(0, -1);
  if (typeof value === "bigint") return String(value);
  return typeof value === "boolean" ? Number(value) : value;
}
