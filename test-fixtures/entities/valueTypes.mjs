// A column of each type, with an SQL literal to fill it. ENTITY_DIALECT picks the list.
import { EntitySchema } from "typeorm";

const shared = [
  [Number, "1"],
  [String, "'a'"],
  [Boolean, "true"],
  [Date, "'2020-01-02 03:04:05'"],
  ...[
    "int",
    "smallint",
    "bigint",
    "float",
    "real",
    "double precision",
    "decimal",
    "numeric",
  ].map((type) => [type, "2"]),
  ["text", "'a'"],
  ["uuid", "'00000000-0000-4000-8000-000000000000'"],
  ["date", "'2020-01-02'"],
  ["time", "'03:04:05'"],
  ["json", `'{"a":1}'`],
  ["simple-json", "'[1]'"],
  ["simple-array", "'a,b'"],
  ["simple-enum", "'b'", { enum: ["a", "b"] }],
  ["simple-enum", "'2'", { enum: { One: 1, Two: 2 } }],
  ["text", "NULL", { nullable: true }],
];

const own = {
  mysql: [
    ["blob", "x'01'"],
    ["bit", "1"],
    ["year", "2020"],
    ["tinyint", "1"],
    ["timestamp", "'2020-01-02 03:04:05'"],
    ["set", "'a,b'", { enum: ["a", "b"] }],
    ["enum", "'a'", { enum: ["a", "b"] }],
  ],
  sqlite: [
    ["int8", "2"],
    ["blob", "x'01'"],
    ["datetime", "'2020-01-02 03:04:05'"],
  ],
  postgres: [
    ["int8", "2"],
    ["bytea", "'a'"],
    ["timestamptz", "'2020-01-02'"],
    ["timetz", "'03:04:05+00'"],
    ["interval", "'1 day 2 hours'"],
    ["money", "1"],
    ["point", "'(1,2)'"],
    ["circle", "'<(1,2),3>'"],
    ["box", "'(1,2),(3,4)'"],
    ["inet", "'127.0.0.1'"],
    ["bit", "'1'"],
    ["int4range", "'[1,3)'"],
    ["tsvector", "'a'"],
    ["jsonb", "'[]'"],
    ["enum", "'{a}'", { enum: ["a", "b"], array: true }],
    ...["int", "bigint", "numeric", "text"].map((type) => [
      type,
      "'{1,2}'",
      { array: true },
    ]),
    ["timestamptz", "'{2020-01-02}'", { array: true }],
  ],
};

const columns = [...shared, ...own[process.env.ENTITY_DIALECT]];

export const insert = `INSERT INTO sample (${columns.map((_, index) => `c${index}`)}) VALUES (${columns.map(([, literal]) => literal)})`;

export const schemas = [
  new EntitySchema({
    name: "Sample",
    columns: {
      id: { type: "int", primary: true, generated: true },
      created: { type: Date, createDate: true },
      deleted: { type: Date, deleteDate: true },
      ...Object.fromEntries(
        columns.map(([type, , options], index) => [
          `c${index}`,
          { type, ...options },
        ]),
      ),
    },
  }),
];
