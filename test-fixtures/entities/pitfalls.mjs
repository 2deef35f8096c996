// Schemas that other renderers get wrong. Both SQLite and Postgres can create these tables.
import { EntitySchema } from "typeorm";

const id = { type: Number, primary: true, generated: true };

class Tag {}

const user = new EntitySchema({
  name: "user",
  columns: {
    id,
    "2fa": { type: Boolean, default: false },
    "first name": { type: String, nullable: true },
    visits: { type: "bigint", default: 0 },
    credit: { type: "decimal", precision: 8, scale: 2, default: 2 },
    literal: { type: "text", default: 'say "now()" \\ ${x}' },
    nothing: { type: "text", default: null },
    computed: { type: "text", default: () => "'a \"b\"'" },
    role: { type: "simple-enum", enum: ["guest", "admin"], default: "admin" },
  },
  relations: {
    orders: {
      type: "one-to-many",
      target: "purchases",
      inverseSide: "buyer",
      lazy: true,
    },
    noInverse: { type: "one-to-many", target: "order-line" },
  },
  indices: [{ columns: ["first name"] }],
  uniques: [{ columns: ["2fa", "first name"] }],
  checks: [{ expression: '"visits" >= 0' }],
});

const order = new EntitySchema({
  name: "Order",
  tableName: "purchases",
  columns: {
    region: { type: "varchar", primary: true },
    number: { type: "int", primary: true },
    note: { type: "text", nullable: true, columnDefinition: "blob" },
  },
  relations: {
    buyer: {
      type: "many-to-one",
      target: user,
      inverseSide: "orders",
      primary: true,
      default: 1,
    },
    tags: {
      type: "many-to-many",
      target: () => Tag,
      inverseSide: "missing",
      joinTable: {
        name: "order tags",
        synchronize: false,
        inverseJoinColumn: { name: "label" },
      },
    },
  },
});

const line = new EntitySchema({
  name: "order-line",
  columns: { id, tag: { type: "varchar", nullable: true } },
  relations: {
    order: {
      type: "many-to-one",
      target: "Order",
      onDelete: "CASCADE",
      joinColumn: [
        {
          name: "r",
          referencedColumnName: "region",
          foreignKeyConstraintName: "line_order",
        },
        { name: "n", referencedColumnName: "number" },
      ],
    },
    tag: { type: "many-to-one", target: "Tag", joinColumn: { name: "tag" } },
  },
});

export const schemas = [
  user,
  order,
  line,
  new EntitySchema({
    name: "Tag",
    target: Tag,
    columns: { code: { type: "varchar", primary: true } },
  }),
];

/** Apart from the rest, because TypeORM sees a pending change in such a table even with the schema itself. */
export const serial = new EntitySchema({
  name: "Serial",
  columns: { code: { type: "varchar", primary: true, unique: true } },
});
schemas.push(serial);
