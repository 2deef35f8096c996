// An EntitySchema after it has been checked: only what TypeORM acts on, with one spelling for each thing.
import type { ObjectPath } from "@schemawright/diagnostics";

export type Options = Record<string, unknown>;

export interface Located {
  /** From the schema's name down, for diagnostics. */
  path: ObjectPath;
}

/** Whether a path below a schema leads to what becomes a property of the class, and so ends in a name that the user chose. */
export function isMember(path: ObjectPath): boolean {
  return (
    path.length === 2 &&
    ["columns", "relations", "embeddeds", "relationIds"].includes(
      path[0] as string,
    )
  );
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
  | { form: "reference"; name: string };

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
  /** The rest, which the decorator takes under the same names. */
  options: Options;
}

/** A name, or a class, which is matched by identity first. */
export interface Target extends Located {
  name: string;
  class?: unknown;
}

export interface EntityForeignKey extends Located {
  target: Target;
  /** For a column's key, its `inverseSide`; for a table's, the two lists of columns. */
  columns: (string | string[] | undefined)[];
  options: Options;
}

export type RelationKind =
  "one-to-one" | "many-to-one" | "one-to-many" | "many-to-many";

export interface Relation extends Located {
  name: string;
  kind: RelationKind;
  tree?: "parent" | "children";
  target: Target;
  inverseSide?: string;
  joinColumns?: Options[];
  joinTable?: Options;
  options: Options;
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
  /** TypeORM prefixes the columns of an embedded when they are a list, but not when a function gives them. */
  isFromFunction: boolean;
  options: Options;
}

/** A check or an exclusion. */
export interface EntityRule extends Located {
  name?: string;
  expression: string;
  options: Options;
}

export interface Entity extends Located {
  /** The options as they were given. */
  source: object;
  /** The `name` option. */
  schemaName: string;
  /** What TypeORM calls it: the name of its `target` class, if it has one. */
  targetName: string;
  targetClass?: unknown;
  kind: "table" | "view" | "child" | "plain";
  base?: Target;
  tableName?: string;
  tableOptions: Options;
  inheritance?: Options;
  discriminatorValue?: unknown;
  tree?: Located & { type: string; options?: Options };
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
