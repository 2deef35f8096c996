// TypeORM's options and our directives give the parts of an entity as flat definitions. These turn one form into the other.

import { withoutUndefined } from "@schemawright/diagnostics";
import type {
  ColumnMode,
  ColumnOptions,
  DeclaredType,
  Entity,
  EntityColumn,
  EntityForeignKey,
  EnumSource,
  JoinColumn,
  JoinTable,
} from "./entity";

/** An entity that a generator of ours makes. It has no members but those that are given. */
export function newEntity(
  name: string,
  parts: Partial<Entity> & Pick<Entity, "kind">,
): Entity {
  return {
    path: [name],
    schemaName: name,
    targetName: name,
    tableOptions: {},
    columns: [],
    embeddeds: [],
    relations: [],
    relationIds: [],
    indices: [],
    uniques: [],
    checks: [],
    exclusions: [],
    foreignKeys: [],
    ...parts,
  };
}

export type ColumnDefinition = ColumnOptions & {
  type?: DeclaredType;
  mode?: ColumnMode;
  primary?: boolean;
  unique?: boolean;
  index?: boolean;
  generated?: string;
  enum?: EnumSource;
  foreignKey?: EntityForeignKey;
};

export function newColumn(
  { path }: Pick<Entity, "path">,
  name: string,
  definition: ColumnDefinition,
): EntityColumn {
  const {
    type,
    mode = "regular",
    primary,
    unique,
    index,
    generated,
    enum: values,
    foreignKey,
    ...options
  } = definition;
  return {
    name,
    path: [...path, "columns", name],
    mode,
    type: type || undefined,
    isPrimary: primary === true,
    isUnique: unique === true,
    isIndexed: index === true,
    generated,
    enum: values,
    foreignKey,
    options: withoutUndefined(options),
  };
}

/** What TypeORM takes as `default` for this SQL. Version 0.3 takes no function for an enum, and neither version escapes a text. */
export const defaultFromSql = (
  sql: string,
  isEnum: boolean,
): string | (() => string) =>
  isEnum && /^'[^]*'$/.test(sql) ? sql.slice(1, -1) : () => sql;

export type JoinTableDefinition = Omit<JoinTable, "isSingle"> & {
  joinColumn?: JoinColumn;
  inverseJoinColumn?: JoinColumn;
};

/** The decorator takes single columns for both sides or lists for both, where a definition may mix them. */
export function newJoinTable({
  joinColumn,
  joinColumns,
  inverseJoinColumn,
  inverseJoinColumns,
  ...rest
}: JoinTableDefinition): JoinTable {
  return {
    ...rest,
    joinColumns: joinColumn ? [joinColumn] : joinColumns,
    inverseJoinColumns: inverseJoinColumn
      ? [inverseJoinColumn]
      : inverseJoinColumns,
    isSingle: !joinColumns && !inverseJoinColumns,
  };
}

export function joinTableDefinition({
  joinColumns,
  inverseJoinColumns,
  isSingle,
  primaryKeyConstraintName,
  ...rest
}: JoinTable): JoinTableDefinition {
  return withoutUndefined({
    ...rest,
    ...(isSingle
      ? {
          joinColumn: joinColumns?.[0],
          inverseJoinColumn: inverseJoinColumns?.[0],
        }
      : { joinColumns, inverseJoinColumns }),
    primaryKeyConstraintName,
  });
}

/** What `cascade` may list. */
export const CASCADES = [
  "insert",
  "update",
  "remove",
  "soft-remove",
  "recover",
];
