import type { Parameters, Signature } from "@schemawright/classes";

const all = (type: string, names: string): Parameters =>
  Object.fromEntries(names.split(" ").map((name) => [name, type]));
const onField = (parameters: Parameters): Signature => ({
  on: "field",
  parameters,
});
const onType = (parameters: Parameters): Signature => ({
  on: "type",
  parameters,
});

const ACTIONS = ["RESTRICT", "CASCADE", "SET NULL", "DEFAULT", "NO ACTION"];
const DEFERRABLE = ["INITIALLY IMMEDIATE", "INITIALLY DEFERRED"];
const STRATEGIES = ["increment", "uuid", "rowid"];

const keyColumn: Parameters = {
  ...all("String", "type name comment primaryKeyConstraintName"),
  unsigned: "Boolean",
};

const column: Parameters = {
  ...keyColumn,
  ...all(
    "String",
    "onUpdate charset collation enumName asExpression spatialFeatureType",
  ),
  ...all("Int", "length precision scale srid"),
  ...all("Boolean", "nullable update select insert unique primary array"),
  default: "JSON",
  /** An SQL expression, which TypeORM takes as `default: () => "…"`. */
  defaultSql: "String",
  enum: "[String!]",
  generatedType: ["VIRTUAL", "STORED"],
  hstoreType: ["object", "string"],
};
const { nullable: _, ...primaryColumn } = column;

const relation: Parameters = {
  inverseSide: "String",
  ...all(
    "Boolean",
    "nullable eager lazy persistence createForeignKeyConstraints",
  ),
  cascade: "JSON",
  onDelete: ACTIONS,
  onUpdate: ACTIONS,
  deferrable: DEFERRABLE,
  orphanedRowAction: ["nullify", "delete", "soft-delete", "disable"],
};

const joinColumn = all(
  "String",
  "name referencedColumnName foreignKeyConstraintName",
);

/** TypeORM's decorators as directives, for its imports map and its preset alike. */
export const TYPEORM_SIGNATURES = {
  Entity: onType({
    ...all("String", "name schema database"),
    ...all("Boolean", "synchronize withoutRowid"),
    orderBy: "JSON",
  }),
  ViewEntity: onType({
    ...all("String", "name schema database"),
    expression: "String!",
    ...all("Boolean", "synchronize materialized"),
  }),
  Tree: onType({
    type: [
      "closure-table",
      "nested-set",
      "materialized-path",
      "adjacency-list",
    ],
  }),
  Check: onType({ name: "String", expression: "String!" }),
  Exclusion: onType({ name: "String", expression: "String!" }),
  Index: {
    on: "either",
    parameters: {
      ...all("String", "name where parser"),
      ...all("[String!]", "fields columns"),
      ...all("Boolean", "unique spatial fulltext"),
    },
  },
  Unique: {
    on: "either",
    parameters: {
      name: "String",
      ...all("[String!]", "fields columns"),
      deferrable: DEFERRABLE,
    },
  },
  Column: onField(column),
  PrimaryColumn: onField(primaryColumn),
  PrimaryGeneratedColumn: onField({ ...keyColumn, strategy: STRATEGIES }),
  Generated: onField({ strategy: STRATEGIES }),
  CreateDateColumn: onField(column),
  UpdateDateColumn: onField(column),
  DeleteDateColumn: onField(column),
  VersionColumn: onField(column),
  ViewColumn: onField({ name: "String" }),
  OneToOne: onField(relation),
  ManyToOne: onField(relation),
  OneToMany: onField(relation),
  ManyToMany: onField(relation),
  TreeParent: onField({ onDelete: ACTIONS }),
  TreeChildren: onField({ cascade: "JSON" }),
  RelationId: onField({ relation: "String!" }),
  JoinColumn: onField(joinColumn),
  JoinTable: onField({
    ...all("String", "name schema database"),
    joinColumn: { fields: joinColumn },
    inverseJoinColumn: { fields: joinColumn },
    joinColumns: { fields: joinColumn, isList: true },
    inverseJoinColumns: { fields: joinColumn, isList: true },
  }),
} satisfies Record<string, Signature>;
