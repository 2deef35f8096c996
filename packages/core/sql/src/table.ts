// A table as a database holds it. An optional member that is undefined means the same as one that is false or empty.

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
  /** In the order in which they were made, where that decides which runs first. */
  triggers?: Trigger[];
  /** The query of a view, or the server's own statement for a table. PostgreSQL has none for a table. */
  definition?: string;
  /** Undefined for InnoDB. */
  engine?: string;
  /** What a new column of MySQL's gets. It is undefined where it is the database's. */
  collation?: string;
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
  /** The name of the domain that the column is declared with. */
  domain?: string;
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

/** A column or an expression of an index. */
export interface IndexPart {
  column?: string;
  expression?: string;
  /** How many characters or bytes of the column MySQL indexes. */
  prefix?: number;
  /** As SQL. It is undefined where it is the column's. */
  collation?: string;
  /** As SQL, with its parameters. It is undefined where it is the type's default. */
  operatorClass?: string;
  isDescending?: boolean;
  /** Undefined where they are at the usual end for the direction. */
  nulls?: "FIRST" | "LAST";
}

/** What keys and indexes have in common. */
export interface Indexed {
  /** In the index's order, without its expressions. */
  columns: string[];
  /** All that is indexed, in order. It is undefined where `columns` says as much. */
  parts?: IndexPart[];
  /** The columns that are stored in the index, but not searched. */
  include?: string[];
  nullsNotDistinct?: boolean;
  /** PostgreSQL's storage parameters, as the SQL inside `WITH (…)`. */
  parameters?: string;
}

export interface Key extends Indexed {
  /** SQLite needs none. */
  name?: string;
  /** The last column is a range, with `WITHOUT OVERLAPS` in a key and `PERIOD` in a foreign key. */
  hasPeriod?: boolean;
  deferrable?: "INITIALLY IMMEDIATE" | "INITIALLY DEFERRED";
}

/** How far a foreign key or a check is held to. */
export interface Enforcement {
  /** Rows that break it may be there. */
  isUnchecked?: boolean;
  /** New rows may break it too. */
  isUnenforced?: boolean;
}

export interface ForeignKey
  extends
    Pick<Key, "name" | "columns" | "hasPeriod" | "deferrable">,
    Enforcement {
  target: Named;
  targetColumns: string[];
  onDelete: string;
  /** The columns that `SET NULL` or `SET DEFAULT` changes on a delete, where they are not all. */
  onDeleteColumns?: string[];
  onUpdate: string;
  /** `MATCH FULL`: its columns are NULL together or not at all. */
  matchesFully?: boolean;
}

export interface Index extends Indexed {
  name: string;
  isUnique: boolean;
  /** In lower case. */
  method: string;
  where?: string;
  /** The planner does not use it. */
  isHidden?: boolean;
  /** The statement that makes it, where the database keeps one. */
  definition?: string;
}

/** A check or an exclusion. */
export interface Rule extends Enforcement {
  name?: string;
  expression: string;
  /** The tables that inherit from this one do not have it. */
  noInherit?: boolean;
}

export interface Trigger {
  name: string;
  /** The statement that makes it. */
  definition: string;
}
