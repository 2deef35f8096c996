// Every option of an EntitySchema that has an effect, in types that all three drivers accept.
import { EntitySchema } from "typeorm";

const id = { type: Number, primary: true, generated: true };
const cents = {
  to: (value) => Math.round(value * 100),
  from: (value) => value / 100,
};
class Trimmer {
  to(value) {
    return String(value).trim();
  }
  from(value) {
    return value;
  }
}

export const Level = { 0: "Low", 1: "High", Low: 0, High: 1 };

const Point = new EntitySchema({
  name: "point",
  columns: { x: { type: "float" }, y: { type: "float", unique: true } },
});
const Address = new EntitySchema({
  name: "Address",
  columns: {
    street: { type: String, nullable: true },
    zip: { type: "varchar", length: 10 },
  },
  embeddeds: { at: { schema: Point, prefix: "pos" } },
  relations: { warden: { type: "many-to-one", target: "Account" } },
  indices: [{ columns: ["zip"] }],
});

const Account = new EntitySchema({
  name: "Account",
  tableName: "accounts",
  schema: "billing",
  database: "test",
  orderBy: { id: "DESC", email: { order: "ASC", nulls: "NULLS LAST" } },
  synchronize: false,
  withoutRowid: true,
  columns: {
    id: {
      type: "bigint",
      primary: true,
      generated: "increment",
      name: "account_id",
      unsigned: true,
      comment: "key",
      primaryKeyConstraintName: "pk",
    },
    email: {
      type: "varchar",
      length: "80",
      unique: true,
      charset: "utf8",
      collation: "C",
      update: false,
      insert: false,
      select: false,
    },
    token: { type: "uuid", generated: "uuid" },
    balance: {
      type: "decimal",
      precision: 10,
      scale: 2,
      default: 0,
      transformer: cents,
    },
    nick: {
      type: String,
      transformer: [new Trimmer(), cents],
      onUpdate: "'x'",
      width: 3,
      zerofill: true,
      readonly: true,
    },
    level: {
      type: "simple-enum",
      enum: Level,
      enumName: "level_enum",
      default: Level.High,
    },
    tags: {
      type: "text",
      array: true,
      default: ["a"],
      spatialFeatureType: "Point",
      srid: 4326,
      hstoreType: "object",
    },
    since: { type: Date, default: new Date(0) },
    doubled: { type: "int", asExpression: "1 + 1", generatedType: "STORED" },
    created: {
      type: Date,
      createDate: true,
      name: "made",
      precision: null,
      unique: true,
    },
    updated: { type: Date, updateDate: true },
    deleted: { type: Date, deleteDate: true },
    revision: { type: "int", version: true, default: 1 },
    total: {
      type: "int",
      virtualProperty: true,
      nullable: true,
      query: (alias) => `SELECT ${alias}.id`,
    },
    plain: { type: "int", treeChildrenCount: true },
    groupId: {
      type: "uuid",
      foreignKey: {
        target: "Group",
        inverseSide: "id",
        name: "fk_group",
        onDelete: "CASCADE",
        onUpdate: "RESTRICT",
        deferrable: "INITIALLY DEFERRED",
      },
    },
  },
  embeddeds: {
    home: { schema: Address },
    work: { schema: Address, prefix: "w" },
    spots: { schema: Point, prefix: false, array: true },
  },
  relations: {
    profile: {
      type: "one-to-one",
      target: "Profile",
      inverseSide: "account",
      joinColumn: true,
      eager: true,
      cascade: true,
      nullable: false,
    },
    groups: {
      type: "many-to-many",
      target: "Group",
      inverseSide: "members",
      cascade: ["insert", "recover"],
      persistence: false,
      joinTable: {
        name: "membership",
        schema: "billing",
        database: "test",
        joinColumn: { name: "who", foreignKeyConstraintName: "fk_who" },
        inverseJoinColumns: [{ name: "what", referencedColumnName: "id" }],
      },
    },
    boss: {
      type: "many-to-one",
      target: "accounts",
      lazy: true,
      createForeignKeyConstraints: false,
      orphanedRowAction: "delete",
      onDelete: "SET NULL",
      onUpdate: "CASCADE",
      deferrable: "INITIALLY IMMEDIATE",
    },
  },
  relationIds: {
    bossKey: { relationName: "boss" },
    groupKeys: {
      relationName: "groups",
      alias: "g",
      queryBuilderFactory: (builder) => builder.andWhere("g.id IS NOT NULL"),
    },
  },
  indices: [
    {
      name: "by_email",
      columns: ["email", "nick"],
      unique: true,
      where: "nick IS NOT NULL",
      sparse: true,
      nullFiltered: true,
    },
    {
      columns: (account) => [account.home.street, account.token],
      fulltext: true,
      parser: "ngram",
    },
    { columns: () => ({ since: -1 }), spatial: true },
    { name: "by_hand", columns: ["email"], synchronize: false },
  ],
  uniques: [
    { name: "one_token", columns: ["token"], deferrable: "INITIALLY DEFERRED" },
    {
      columns: (account) => [account.level],
      deferrable: "INITIALLY IMMEDIATE",
    },
  ],
  checks: [{ name: "positive", expression: "balance >= 0" }],
  exclusions: [
    {
      name: "apart",
      expression: "USING gist (tags WITH &&)",
      deferrable: "INITIALLY DEFERRED",
    },
  ],
  foreignKeys: [
    {
      target: "Profile",
      columnNames: ["doubled"],
      referencedColumnNames: ["id"],
      name: "fk_profile",
      onDelete: "NO ACTION",
    },
  ],
});

const tree = (name, type, extra = {}, options = undefined) =>
  new EntitySchema({
    name,
    columns: { id, ...extra },
    relations: {
      parent: {
        type: "many-to-one",
        target: name,
        treeParent: true,
        onDelete: "CASCADE",
        persistence: type === "nested-set" ? false : undefined,
        inverseSide: "children",
      },
      children: {
        type: "one-to-many",
        target: name,
        treeChildren: true,
        cascade: true,
        lazy: type === "adjacency-list",
      },
    },
    trees: [{ type, options }],
  });

class Content {}
class Article extends Content {}
class Review extends Article {}
const content = { id, title: { type: String } };
const author = {
  type: "many-to-one",
  target: "Profile",
  inverseSide: "contents",
};

export const schemas = [
  Account,
  new EntitySchema({
    name: "Profile",
    columns: { id },
    relations: {
      account: { type: "one-to-one", target: Account, inverseSide: "profile" },
      contents: {
        type: "one-to-many",
        target: () => Content,
        inverseSide: "author",
      },
      featured: { type: "many-to-one", target: () => Review },
    },
  }),
  new EntitySchema({
    name: "Group",
    columns: { id: { type: "uuid", primary: true, generated: "uuid" } },
    relations: {
      members: {
        type: "many-to-many",
        target: "Account",
        inverseSide: "groups",
      },
    },
  }),
  new EntitySchema({
    name: "Document",
    columns: { _id: { type: "int", objectId: true, primary: true } },
  }),
  tree(
    "Closure",
    "closure-table",
    { depth: { type: "int", treeLevel: true } },
    {
      closureTableName: "links",
      ancestorColumnName: (column) => `up_${column.propertyName}`,
    },
  ),
  tree("Nested", "nested-set"),
  tree("Path", "materialized-path"),
  tree("Adjacent", "adjacency-list"),
  new EntitySchema({
    name: "Content",
    target: Content,
    columns: content,
    relations: { author },
    inheritance: {
      pattern: "STI",
      column: { name: "kind", type: String, length: 20 },
    },
  }),
  new EntitySchema({
    name: "Article",
    target: Article,
    type: "entity-child",
    discriminatorValue: "a",
    columns: { ...content, body: { type: "text" } },
    relations: { author },
  }),
  new EntitySchema({
    name: "Review",
    target: Review,
    type: "entity-child",
    columns: { title: { type: String, default: "x" }, stars: { type: Number } },
  }),
  new EntitySchema({
    name: "Totals",
    type: "view",
    tableName: "sums",
    expression: "SELECT 1 AS n",
    synchronize: false,
    columns: { n: { type: Boolean, name: "sum" } },
  }),
  new EntitySchema({
    name: "Names",
    type: "view",
    expression: (source) =>
      source.createQueryBuilder().select("g.id", "id").from("Group", "g"),
    columns: { id: { type: String } },
  }),
];
