import type { ColumnType } from "./columnType";

/** A column, as far as the SQL for its values depends on it. */
export interface QueriedColumn {
  readonly type: ColumnType;
  readonly isArray: boolean;
  readonly precision?: number;
  /** The most characters or bytes, where the column states that. */
  readonly length?: number;
  /** The coordinate system of a shape. */
  readonly srid?: number;
  /** The column is of a text type, and its values are numbers. */
  readonly holdsNumbersAsText: boolean;
}

/** Adds a parameter to the statement, and gives the SQL that stands for it. */
export type Bind = (value: unknown) => string;

/** The parts of a query that servers spell differently. Each `sql` is a column, or a value for one. */
export interface Queries {
  /** The first parameter has the position 1. */
  placeholder(position: number): string;
  /** A value in a form that the driver takes. */
  parameter(value: unknown): unknown;
  /** A value to compare the column with, exactly and so that its index is used. */
  operand(value: unknown, column: QueriedColumn, bind: Bind): string;
  /** For a select list, in the form that TypeORM's driver expects to hydrate. */
  selected(sql: string, column: QueriedColumn): string;
  /**
   * Where the drivers take the year 50 for 1950, this selects such a value some `years` later, for the caller to take
   * off again. The calendar repeats after 400.
   */
  withoutEarlyYears?(
    sql: string,
    column: QueriedColumn,
  ): { sql: string; years: string } | undefined;
  /** For a value to store, given in the form that TypeORM's driver prepares. */
  written(sql: string, column: QueriedColumn): string;
  /** The present moment, for the time of an update or a deletion. */
  now(column: QueriedColumn): string;
  concat(left: string, right: string): string;
  /** What follows the table in an `INSERT` that gives no column. */
  readonly emptyRow: string;
  /** The counter that the last `INSERT` has used. A server without it tells a new row's key through `RETURNING`. */
  readonly lastCounter?: string;
  /** TypeORM inserts the default that an entity declares, so the table need not have it. */
  readonly insertsDeclaredDefaults: boolean;
  /** For either side of `=`. */
  comparable(sql: string, column: QueriedColumn): string;
  /** For either side of `<`. */
  sortable(sql: string, column: QueriedColumn): string;
  /** For a server that does not always sort values as it compares them. A page by cursor needs the two to agree. */
  readonly sorting?: {
    /** As much of a value as can be sorted. An order and its cursor both go by this. */
    part(sql: string, column: QueriedColumn): string;
    /** A `SELECT` with the settings that it needs to order by these columns. */
    withSettings(select: string, columns: readonly QueriedColumn[]): string;
  };
  /** A test for the date of zeros, which is read as null, if the column can hold one. */
  isZeroDate?(sql: string, column: QueriedColumn): string | undefined;
  /** For the left side of `LIKE`. */
  searchable(sql: string, column: QueriedColumn): string;
  /** The place of an enum's value among the values, where `<` would not compare by that. */
  enumPosition?(sql: string): string;
  /** A test for any of the values that takes them as one parameter, if the column's type allows that. */
  amongArray?(
    sql: string,
    values: readonly unknown[],
    column: QueriedColumn,
    bind: Bind,
  ): string | undefined;
  /** What follows `(a, b) IN`, for rows such as `(1, 2), (3, 4)`. */
  rowList(rows: string): string;
  /** The microseconds of a timestamp that are left over after its milliseconds. */
  microseconds(sql: string): string;
  plusMicroseconds(sql: string, count: string, column: QueriedColumn): string;
  /** Whether the driver sends and reads values of this type as a time of day in its own zone. */
  exchangesLocalTime(type: ColumnType): boolean;
  /** How to make a column of text tell all different texts apart, as a sentence. */
  readonly exactTextCure: string;
  /** In ascending order, NULL comes after every value. */
  readonly sortsNullsLast: boolean;
  /** The drivers have no pool, so all requests share a connection. */
  readonly hasOneConnection: boolean;
  /** Ends a `SELECT` whose rows are about to be changed. */
  readonly lockClause: string;
  /** Shortens the wait for a lock within a transaction. A shorter limit that the session has stays. */
  readonly lockLimit?: {
    set(milliseconds: number): string;
    /** It runs after the transaction, where the limit would outlast it. */
    readonly reset?: string;
  };
  /** The bytes of a value, for a database whose rows come through no socket at which they could be counted. */
  bytesOf?(sql: string): string;
  /** The level at which a locked row is read as it is now, where that is not the default. */
  readonly isolationLevel?: "READ COMMITTED";
}

/** What most servers do. Each dialect starts from this. */
export const USUAL_QUERIES: Omit<
  Queries,
  | "selected"
  | "exactTextCure"
  | "microseconds"
  | "plusMicroseconds"
  | "exchangesLocalTime"
> = {
  placeholder: () => "?",
  parameter: (value) => value,
  operand: (value, _, bind) => bind(value),
  written: (sql) => sql,
  now: () => "CURRENT_TIMESTAMP",
  concat: (left, right) => `${left} || ${right}`,
  emptyRow: "DEFAULT VALUES",
  insertsDeclaredDefaults: false,
  comparable: (sql) => sql,
  sortable: (sql) => sql,
  searchable: (sql) => sql,
  rowList: (rows) => `(${rows})`,
  sortsNullsLast: false,
  hasOneConnection: false,
  lockClause: "FOR UPDATE",
};
