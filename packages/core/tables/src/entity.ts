// A table as the application sees it: what TypeORM acts on, with one spelling for each thing.
// Options have TypeORM's names, and are written in the order in which they were set.

import type { ObjectPath } from "@schemawright/diagnostics";

export interface Located {
  /** From the schema's name down, for diagnostics. */
  path: ObjectPath;
}

export type ColumnMode =
  | "regular"
  | "createDate"
  | "updateDate"
  | "deleteDate"
  | "version"
  | "treeLevel"
  | "objectId"
  | "virtual";

export type DeclaredType =
  | string
  | NumberConstructor
  | StringConstructor
  | BooleanConstructor
  | DateConstructor;

export type EnumSource =
  | { form: "list"; values: (string | number)[] }
  | {
      form: "object";
      values: (string | number)[];
      members: [string, string | number][];
      object: object;
    }
  | { form: "reference"; name: string; values?: string[] };

export type ColumnOptions = {
  name?: string;
  length?: number | string;
  width?: number;
  /** Null, unlike undefined, turns off the precision that a date column has by default. */
  precision?: number | null;
  scale?: number;
  unsigned?: boolean;
  zerofill?: boolean;
  array?: boolean;
  nullable?: boolean;
  /** A value, or a function that gives SQL. */
  default?: unknown;
  /** SQL for the default, which stands in the place of such a function. */
  defaultSql?: string;
  /** SQL for the default that TypeORM must not respell. Only a class can have it. */
  exactSql?: string;
  onUpdate?: string;
  asExpression?: string;
  generatedType?: "VIRTUAL" | "STORED";
  generatedIdentity?: "ALWAYS" | "BY DEFAULT";
  charset?: string;
  collation?: string;
  comment?: string;
  enumName?: string;
  primaryKeyConstraintName?: string;
  spatialFeatureType?: string;
  srid?: number;
  hstoreType?: "object" | "string";
  select?: boolean;
  insert?: boolean;
  update?: boolean;
  readonly?: boolean;
  transformer?: unknown;
  query?: unknown;
};

export interface EntityColumn extends Located {
  name: string;
  mode: ColumnMode;
  type?: DeclaredType;
  isPrimary: boolean;
  isUnique: boolean;
  isIndexed: boolean;
  generated?: string;
  enum?: EnumSource;
  foreignKey?: EntityForeignKey;
  options: ColumnOptions;
}

/** A name, or a class, which is matched by identity first. */
export interface Target extends Located {
  name: string;
  class?: unknown;
}

export type Deferral = "INITIALLY IMMEDIATE" | "INITIALLY DEFERRED";

export type ReferentialOptions = {
  onDelete?: string;
  onUpdate?: string;
  deferrable?: Deferral;
};

/** A foreign key that no relation makes. */
export interface EntityForeignKey extends Located {
  target: Target;
  /** On a column, this is the property that it refers to, unless that is the key. */
  inverseSide?: string;
  /** On a table, these are the properties on either side. */
  columnNames?: string[];
  referencedColumnNames?: string[];
  options: ReferentialOptions & {
    name?: string;
    /** The constraint has no name at all, as SQLite allows. Only a naming strategy can say that. */
    unnamed?: boolean;
  };
}

export type RelationKind =
  "one-to-one" | "many-to-one" | "one-to-many" | "many-to-many";

export type RelationOptions = ReferentialOptions & {
  cascade?: boolean | string[];
  nullable?: boolean;
  eager?: boolean;
  lazy?: boolean;
  persistence?: boolean;
  createForeignKeyConstraints?: boolean;
  orphanedRowAction?: string;
  /** The columns that it shares keep their own types, where TypeORM would give them those of the key. Only a class can say this. */
  keepsTypes?: boolean;
};

/** Only a naming strategy can say `unnamed` and `indexName`. */
export type JoinColumn = {
  name?: string;
  referencedColumnName?: string;
  foreignKeyConstraintName?: string;
  unnamed?: boolean;
  indexName?: string;
};

export interface JoinTable {
  name?: string;
  database?: string;
  schema?: string;
  joinColumns?: JoinColumn[];
  inverseJoinColumns?: JoinColumn[];
  /** Each side is written as one column, and not as a list. */
  isSingle: boolean;
  /** Only a naming strategy can say this. */
  primaryKeyConstraintName?: string;
}

export interface Relation extends Located {
  name: string;
  kind: RelationKind;
  tree?: "parent" | "children";
  target: Target;
  inverseSide?: string;
  /** Code that is written in the place of the inverse side, and gives its name. */
  inverseCode?: unknown;
  joinColumns?: JoinColumn[];
  joinTable?: JoinTable;
  options: RelationOptions;
}

export interface RelationId extends Located {
  name: string;
  relation: string;
  alias?: string;
  queryBuilderFactory?: unknown;
}

export interface Embedded extends Located {
  name: string;
  target: Target;
  /** The options of its schema, when it is given as one. */
  schema?: object;
  prefix?: string | boolean;
  isArray: boolean;
}

/** An index or a unique constraint. */
export interface EntityIndex extends Located {
  name?: string;
  /** Property paths, or a map from them to a sort order. */
  columns?: string[] | Record<string, number>;
  /** For an index that is not synchronized, the properties by which it finds rows, in order. TypeORM is not told of them. */
  searchedBy?: string[];
  /** TypeORM prefixes the columns of an embedded when they are a list, but not when a function gives them. */
  isFromFunction?: boolean;
  options: {
    unique?: boolean;
    spatial?: boolean;
    fulltext?: boolean;
    /** The method, such as `gin`. */
    type?: string;
    where?: string;
    parser?: string;
    sparse?: boolean;
    nullFiltered?: boolean;
    deferrable?: Deferral;
    synchronize?: boolean;
  };
}

/** A check or an exclusion. */
export interface EntityRule extends Located {
  name?: string;
  expression: string;
  options: { deferrable?: Deferral };
}

export type TableOptions = {
  database?: string;
  schema?: string;
  /** The query of a view, or a function that builds it. */
  expression?: unknown;
  materialized?: boolean;
  orderBy?: unknown;
  synchronize?: boolean;
  withoutRowid?: boolean;
  /** Only a class can have these three. */
  engine?: string;
  comment?: string;
  dependsOn?: string[];
};

export interface Tree extends Located {
  type: string;
  options?: {
    closureTableName?: string;
    closureTableSchema?: string;
    ancestorColumnName?: unknown;
    descendantColumnName?: unknown;
  };
}

export interface Entity extends Located {
  /** The options of the EntitySchema that it was read from, if it was. */
  source?: object;
  /** The `name` option. */
  schemaName: string;
  /** What TypeORM calls it: the name of its `target` class, if it has one. */
  targetName: string;
  targetClass?: unknown;
  kind: "table" | "view" | "child" | "plain";
  base?: Target;
  tableName?: string;
  tableOptions: TableOptions;
  inheritance?: { pattern?: "STI"; column?: unknown };
  discriminatorValue?: unknown;
  tree?: Tree;
  columns: EntityColumn[];
  embeddeds: Embedded[];
  relations: Relation[];
  relationIds: RelationId[];
  indices: EntityIndex[];
  uniques: EntityIndex[];
  checks: EntityRule[];
  exclusions: EntityRule[];
  foreignKeys: EntityForeignKey[];
}

/** Entities by the names that their relations use for them. */
export type EntitiesByName = ReadonlyMap<string, Entity>;

export const byName = (entities: readonly Entity[]): EntitiesByName =>
  new Map(entities.map((entity) => [entity.schemaName, entity]));
