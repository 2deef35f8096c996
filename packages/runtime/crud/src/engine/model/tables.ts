import type { QueriedColumn } from "@schemawright/sql";
import type { EntityMetadata } from "typeorm";
import { kindOf, typeOf, type Column, type Kind } from "./kinds";
import { nameOf } from "./names";

export type Relation = EntityMetadata["relations"][number];

export interface Field extends QueriedColumn {
  /** Dotted within an embedded object. */
  readonly name: string;
  readonly path: readonly string[];
  readonly column: Column;
  readonly kind: Kind;
  /** False for a join column that only its relation stands for. */
  readonly isProperty: boolean;
  /** TypeORM does not know this, so a front sets it. */
  holdsNumbersAsText: boolean;
}

export interface Table {
  /** This is for people to read. Two tables may have the same one. */
  readonly name: string;
  readonly metadata: EntityMetadata;
  /** Those that are properties, by name. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly key: readonly Field[];
  readonly links: ReadonlyMap<string, Link>;
}

/** A relation, seen from one side. */
export interface Link {
  readonly name: string;
  readonly relation: Relation;
  readonly target: Table;
  readonly inverse?: Link;
  readonly isMany: boolean;
  /** Whether this side has the foreign key, or declares the join table. To change the link is to update that side. */
  readonly isOwner: boolean;
  /** Whether `own` is a foreign key. */
  readonly holdsKey: boolean;
  /** `own` matches `far` in order, or each matches its half of the junction. */
  readonly own: readonly Field[];
  readonly far: readonly Field[];
  readonly junction?: {
    readonly metadata: EntityMetadata;
    readonly own: readonly Field[];
    readonly far: readonly Field[];
  };
}

export function remembered<Key extends object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}

export const fieldOf: (column: Column) => Field = remembered((column) => ({
  name: column.propertyPath,
  path: column.propertyPath.split("."),
  column,
  kind: kindOf(column),
  type: typeOf(column),
  isArray: column.isArray,
  precision: column.precision ?? undefined,
  length: Number(column.length) || undefined,
  srid: column.srid ?? undefined,
  holdsNumbersAsText: false,
  isProperty:
    !column.isVirtual &&
    column.relationMetadata?.propertyName !== column.propertyName,
}));

/** How a warning names a field. */
export const labelOf = ({ column, name }: Field): string =>
  `${nameOf(column.entityMetadata)}.${name}`;

const referenced = (columns: Column[]): Field[] =>
  columns.map((column) => fieldOf(column.referencedColumn!));

/** TypeORM gives each further relation on a column a copy of it. A rule or a check must find them to be one field. */
export const storedIn = (column: Column): Field =>
  fieldOf(
    column.entityMetadata.columns.find(
      ({ databaseName }) => databaseName === column.databaseName,
    ) ?? column,
  );

function endsOf(relation: Relation): Pick<Link, "own" | "far" | "junction"> {
  const { isOwning } = relation;
  const owner = isOwning ? relation : relation.inverseRelation;
  if (!owner)
    throw new Error(
      `${relation.entityMetadata.name}.${relation.propertyPath} has no join column or join table, on either side.`,
    );
  const { joinColumns, inverseJoinColumns, junctionEntityMetadata } = owner;
  if (!junctionEntityMetadata) {
    const [keys, targets] = [
      joinColumns.map(storedIn),
      referenced(joinColumns),
    ];
    return isOwning ? { own: keys, far: targets } : { own: targets, far: keys };
  }
  const [own, far] = isOwning
    ? [joinColumns, inverseJoinColumns]
    : [inverseJoinColumns, joinColumns];
  return {
    own: referenced(own),
    far: referenced(far),
    junction: {
      metadata: junctionEntityMetadata,
      own: own.map(fieldOf),
      far: far.map(fieldOf),
    },
  };
}

// Relations form circles, so the tables at their ends are found on demand.
const linkOf: (relation: Relation) => Link = remembered((relation) => ({
  name: relation.propertyPath,
  relation,
  get target() {
    return tableOf(relation.inverseEntityMetadata);
  },
  get inverse() {
    return relation.inverseRelation && linkOf(relation.inverseRelation);
  },
  isMany: relation.isOneToMany || relation.isManyToMany,
  isOwner: relation.isOwning,
  holdsKey: relation.isWithJoinColumn,
  ...endsOf(relation),
}));

export const tableOf: (metadata: EntityMetadata) => Table = remembered(
  (metadata) => ({
    name: nameOf(metadata),
    metadata,
    fields: new Map(
      metadata.columns
        .map(fieldOf)
        .filter((field) => field.isProperty)
        .map((field) => [field.name, field]),
    ),
    key: metadata.primaryColumns.map(fieldOf),
    links: new Map(
      metadata.relations
        .filter((relation) => relation.isOwning || relation.inverseRelation)
        .map((relation) => [relation.propertyPath, linkOf(relation)]),
    ),
  }),
);

/** Whether a client may give its value. TypeORM or the database fills the others. */
export function isSettable(
  { column }: Field,
  operation: "create" | "update",
): boolean {
  const isAutomatic =
    column.isGenerated ||
    column.isCreateDate ||
    column.isUpdateDate ||
    column.isDeleteDate ||
    column.isVersion ||
    column.isVirtualProperty ||
    column.isDiscriminator ||
    column.asExpression !== undefined;
  if (isAutomatic) return false;
  return operation === "create"
    ? column.isInsert
    : column.isUpdate && !column.isPrimary;
}

/** MySQL has a date of zeros for "none" in a column that takes no NULL. Clients read and write it as null. */
export const defaultsToZeros = ({ kind, column }: Field): boolean =>
  (kind === "timestamp" || kind === "date") &&
  !column.isNullable &&
  /^'?0000-00-00/.test(
    String(
      typeof column.default === "function" ? column.default() : column.default,
    ),
  );

/** The fields that a path stands for, where it names an embedded object. */
export const fieldsBelow = (table: Table, path: string): Field[] =>
  [...table.fields.values()].filter(({ name }) => name.startsWith(`${path}.`));
