// What a database says of itself, in one form for all dialects. Lists are in the order of their names.

import type { Dialect } from "./dialect";

export interface Catalogue {
  dialect: Dialect;
  /** Where a name without a schema is looked for. MySQL's databases count as schemas. */
  defaultSchema?: string;
  tables: Table[];
  /** What belongs to no table and has no form here, such as functions. */
  others: Other[];
}

export interface Named {
  schema?: string;
  name: string;
}

/** Something that is known only by its name. */
export interface Other extends Named {
  /** In the plural, such as `triggers`. */
  kind: string;
}

export interface Table extends Named {
  kind: "table" | "view" | "materialized view";
  comment?: string;
  /** In the table's order. */
  columns: Column[];
  primaryKey?: Key;
  /** MySQL has only unique indexes. */
  uniques: Key[];
  indexes: Index[];
  foreignKeys: ForeignKey[];
  checks: Rule[];
  exclusions: Rule[];
  /** The query of a view, or the statement that made a table of SQLite's. */
  definition?: string;
  /** Undefined for InnoDB. */
  engine?: string;
  withoutRowid?: boolean;
  /** What else it has. The name is empty where the table as a whole is meant. */
  others: Other[];
}

export interface Column {
  name: string;
  /** In lower case and without its size. Of a domain, that of its base; of an array, that of an item. */
  type: string;
  /** As the database prints it. */
  declaredType: string;
  isNullable: boolean;
  isArray?: boolean;
  length?: number;
  precision?: number;
  scale?: number;
  /** Of an integer or of bits in MySQL. */
  width?: number;
  isUnsigned?: boolean;
  isZerofill?: boolean;
  /** The values of an enum or a set. Only PostgreSQL names it. */
  enum?: Partial<Named> & { values: string[] };
  geometry?: { feature: string; srid: number };
  /** As SQL. */
  default?: string;
  onUpdate?: string;
  /** How the database numbers it. SQLite fills in a `rowid` without being asked to. */
  counter?: "increment" | "rowid" | "ALWAYS" | "BY DEFAULT";
  computed?: { sql: string; isStored: boolean };
  /** Undefined where they are the database's. */
  charset?: string;
  collation?: string;
  comment?: string;
}

export interface Key {
  /** SQLite needs none. */
  name?: string;
  columns: string[];
  deferrable?: "INITIALLY IMMEDIATE" | "INITIALLY DEFERRED";
}

export interface ForeignKey extends Key {
  target: Named;
  targetColumns: string[];
  onDelete: string;
  onUpdate: string;
  /** Rows that break it may be there. */
  isUnchecked?: boolean;
}

export interface Index {
  name: string;
  /** In the index's order, without its expressions. */
  columns: string[];
  isUnique: boolean;
  /** In lower case. */
  method: string;
  where?: string;
  /** Some column is descending, or has its nulls at the other end. */
  isReordered: boolean;
  /** What makes it more than a list of columns, such as `an expression`. */
  extra?: string;
  /** The statement that makes it, where the database keeps one. */
  definition?: string;
}

export interface Rule {
  name?: string;
  expression: string;
}
