import type { Bind, Queries } from "@schemawright/sql";
import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Database } from "../database";
import { isTimeKey, withMicroseconds } from "../model/microseconds";
import type { Field } from "../model/tables";

// No SQL text holds a NUL, so it can mark where a value goes until the pieces are in their final order.
const MARK = "\0";

const SHORT_KINDS =
  /^(integer|bigint|float|decimal|boolean|timestamp|date|time)$/;

/** The values and aliases of one SQL statement, while its text is put together. */
export class Statement {
  readonly queries: Queries;
  /** The path of the table that it is about. Unless its writer says, that is the first one that it names. */
  subject = "";
  /** The names in its select list whose values may be of any length. */
  readonly unbounded: Set<string> = new Set();
  readonly #database: Database;
  readonly #values: unknown[] = [];
  readonly #sorted = new Set<Field>();
  #aliases = 0;

  constructor(database: Database) {
    this.#database = database;
    this.queries = database.dialect.queries;
  }

  alias(): string {
    return `t${this.#aliases++}`;
  }

  name(name: string): string {
    return this.#database.dialect.quoteName(name);
  }

  table({ tablePath }: EntityMetadata): string {
    this.subject ||= tablePath;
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

  /** A field as `name`, and beside a time what the driver would lose of it. `valueIn` puts them together. */
  selectedAs(alias: string, field: Field, name: string): string {
    const column = this.column(alias, field);
    if (!SHORT_KINDS.test(field.kind)) this.unbounded.add(name);
    // TypeORM gives a transformer JSON as the driver has read it.
    const selected =
      field.kind === "json" && field.column.transformer
        ? column
        : this.queries.selected(column, field);
    const rest = isTimeKey(field)
      ? `, ${this.queries.microseconds(column)} AS ${name}u`
      : "";
    const moved = this.queries.withoutEarlyYears?.(selected, field);
    return moved
      ? `${moved.sql} AS ${name}, ${moved.years} AS ${name}y${rest}`
      : `${selected} AS ${name}${rest}`;
  }

  /** A column or a value for it, as an order and its cursor go by it. */
  sorted(sql: string, field: Field): string {
    const { sortable, sorting } = this.queries;
    this.#sorted.add(field);
    return sortable(sorting?.part(sql, field) ?? sql, field);
  }

  readonly value: Bind = (value) =>
    `${MARK}${this.#values.push(this.queries.parameter(value)) - 1}${MARK}`;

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

  finish(
    text: string,
    placeholder: Queries["placeholder"] = this.queries.placeholder,
  ): [sql: string, values: unknown[]] {
    const values: unknown[] = [];
    const whole =
      this.queries.sorting?.withSettings(text, [...this.#sorted]) ?? text;
    const pieces = whole.split(MARK).map((piece, index) => {
      if (index % 2 === 0) return piece;
      values.push(this.#values[Number(piece)]);
      return placeholder(values.length);
    });
    return [pieces.join(""), values];
  }
}

export function valueIn(record: ObjectLiteral, name: string): unknown {
  const value: unknown = record[name];
  if (!(value instanceof Date)) return value;
  // This is how the drivers give MySQL's date of zeros.
  if (Number.isNaN(value.getTime())) return null;
  const years = Number(record[`${name}y`] ?? 0);
  const moment = years
    ? new Date(new Date(value).setUTCFullYear(value.getUTCFullYear() - years))
    : value;
  return withMicroseconds(moment, record[`${name}u`]);
}
