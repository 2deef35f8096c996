import type { Column } from "./table";

export type TypeormVersion = "0.3" | "1";

/** The options and decorators that some of TypeORM's drivers pass over without a word. */
export const UNEVEN_OPTIONS = [
  "Check",
  "Exclusion",
  "array",
  "charset",
  "comment",
  "database",
  "deferrable",
  "engine",
  "enumName",
  "fulltext",
  "generatedIdentity",
  "hstoreType",
  "materialized",
  // This is the option of a column. Every driver reads that of a relation.
  "onUpdate",
  "parser",
  "schema",
  "spatial",
  "unsigned",
  "where",
  "width",
  "withoutRowid",
  "zerofill",
] as const;
export type UnevenOption = (typeof UNEVEN_OPTIONS)[number];

/** The ways in which a field of a schema is stored. */
export type Storage =
  | "key"
  | "text"
  | "indexedText"
  | "uuid"
  | "int"
  | "float"
  | "boolean"
  | "date"
  | "bigint"
  | "decimal"
  | "bytes"
  | "indexedBytes"
  | "enum"
  | "json";

export interface SizedType {
  type: string;
  length?: number;
  precision?: number;
  scale?: number;
}

/** What a value is in JavaScript. A `point`, a `circle` and an `interval` are objects with numbers. */
export type LoadedAs =
  | "string"
  | "number"
  | "number or string"
  | "Date"
  | "bytes"
  | "point"
  | "circle"
  | "interval"
  | "GeoJSON";

/** TypeORM compares a default with the server's text for it, so each literal is spelled as the server prints it. */
export interface DefaultLiterals {
  text(text: string): string;
  json(text: string): string;
  boolean(value: boolean): string;
  moment(moment: Date, precision: number): string;
  /** For a float that is very small or very large, given as `1.5` and `-20`. */
  extremeFloat(digits: string, exponent: number): string;
  /** Undefined where TypeORM spells the number rightly itself. */
  number(
    value: string | number | bigint,
    column: { type: string; scale?: number },
  ): string | undefined;
  /** Why TypeORM will always find a change pending with this text, if it will. */
  whyPending(text: string): string | undefined;
  /** The clock is printed with its column's precision, as in `CURRENT_TIMESTAMP(6)`. */
  clockHasPrecision: boolean;
  /** The server prints a constant with a cast, which TypeORM drops before it compares. */
  hasCasts: boolean;
  /** TypeORM parses the default of a JSON column before it compares, unless that is given as SQL. */
  comparesJsonAsData: boolean;
}

/** How TypeORM, and the driver below it, behave on one dialect. */
export interface TypeormDriver {
  /** Those of the uneven options that take effect. */
  reads: ReadonlySet<UnevenOption>;
  /** The column that a field gets if no directive gives it a type. */
  storage: Readonly<Record<Storage, SizedType>>;
  /** The type that a catalogue shows for a column that TypeORM has made with this one. */
  storedType(type: string): string;
  /** The size that a column of this type gets, from TypeORM or from the server, if it is given none. */
  impliedSize(
    type: string,
    isUnsigned?: boolean,
  ): Pick<Column, "length" | "precision" | "scale" | "width">;
  /** What TypeORM gives the columns of `@CreateDateColumn` and its like, and a generated UUID. */
  specialColumns: { clock: string; precision?: number; randomUuid?: string };
  /** The method that an index with these options gets. */
  indexMethod(options: {
    type?: string;
    spatial?: boolean;
    fulltext?: boolean;
  }): string;
  /** What TypeORM writes in SQL for the type `int`. */
  intName: "int" | "integer";
  defaults: DefaultLiterals;
  /** What one value loads as, where its kind does not say. `settings` are those of the DataSource. */
  loadedAs(
    column: { type: string; array?: boolean; charset?: string },
    settings: Readonly<Record<string, unknown>>,
  ): LoadedAs | undefined;
  /** The quote that TypeORM puts around a table's comment without escaping it, if there is one. */
  bareCommentQuote(version: TypeormVersion | undefined): "'" | '"' | undefined;
  /** Whether TypeORM can make an index with this method, and know it again. */
  makesIndex(method: string, version: TypeormVersion): boolean;
  /** It can make a computed column that is not stored. */
  makesVirtualColumns: boolean;
  /** It sees only the tables on which the user has a privilege, although the catalogue lists all. */
  needsPrivileges: boolean;
  /** TypeORM finds constraints in the text of `CREATE TABLE`, and only in the form in which it writes them. */
  parsesDefinitions: boolean;
}
