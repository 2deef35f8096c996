// A column of every type that the installed TypeORM's driver lists, and on Postgres an array of each. ENTITY_DIALECT picks the driver.
import { DataSource, EntitySchema } from "typeorm";

const dialect = process.env.ENTITY_DIALECT;
const MOMENT = "2020-01-02 03:04:05";
const UUID = "00000000-0000-4000-8000-000000000000";
const RING = "(0 0,1 0,1 1,0 0)";
const SHAPES = {
  geometry: "POINT(1 2)",
  point: "POINT(1 2)",
  linestring: "LINESTRING(0 0,1 1)",
  polygon: `POLYGON(${RING})`,
  multipoint: "MULTIPOINT(1 2)",
  multilinestring: "MULTILINESTRING((0 0,1 1))",
  multipolygon: `MULTIPOLYGON((${RING}))`,
  geometrycollection: "GEOMETRYCOLLECTION(POINT(1 2))",
};

/** The text of a value, by the first pattern that the type's name matches. */
const SAMPLES = [
  [/^(int\d|num)multirange/, "{[1,3)}"],
  [/multirange/, "{[2020-01-02,2020-01-03)}"],
  [/^(int\d|num)range/, "[1,3)"],
  [/range/, "[2020-01-02,2020-01-03)"],
  [/^(timestamp|datetime)/, MOMENT],
  [/^time/, "03:04:05"],
  [/^date$/, "2020-01-02"],
  [/^year/, "2020"],
  [/^interval/, "1 day 2 hours"],
  [/^uuid/, UUID],
  [/^(cidr|inet|inet4)$/, "127.0.0.1"],
  [/^inet6/, "::1"],
  [/^macaddr/, "08:00:2b:01:02:03"],
  [/^jsonpath/, "$.a"],
  [/^json/, '{"a":1}'],
  [/^hstore/, "a=>b"],
  [/^(point|cube)/, "(1,2)"],
  [/^line$/, "{1,2,3}"],
  [/^(lseg|box|path|polygon)/, "((1,2),(3,4))"],
  [/^circle/, "<(1,2),3>"],
  [/^(enum|set)/, "a"],
  [/./, "1"],
];

/** These need an extension or a version that Debian's servers lack. */
const ABSENT = {
  postgres: ["geometry", "geography", "vector", "halfvec"],
  mysql: ["vector"],
}[dialect];

const type = dialect === "mysql" ? "mariadb" : dialect;
const names = new DataSource({ type, database: "none" }).driver
  .supportedDataTypes;

const single = names
  .filter((name) => !ABSENT.includes(name))
  .map((name) => {
    const text = SAMPLES.find(([pattern]) => pattern.test(name))[1];
    const options = { type: name };
    if (/^(enum|set)$/.test(name)) options.enum = ["a", "b"];
    if (dialect === "mysql" && /varchar|varbinary/.test(name))
      options.length = 9;
    if (dialect === "postgres") return { options, text, sql: `'${text}'` };
    const sql = SHAPES[name]
      ? `ST_GeomFromText('${SHAPES[name]}')`
      : name === "bit"
        ? "1"
        : `'${text}'`;
    return { options, sql };
  });

const NUMBERED = { 1: "Low", 2: "High", Low: 1, High: 2 };
const special = {
  postgres: [
    { options: { type: "hstore", hstoreType: "object" }, text: "a=>b" },
    ...["enum", "varchar", "int", "bigint"].map((name) => ({
      options: { type: name, enum: NUMBERED },
      text: "1",
    })),
  ],
  mysql: [
    { options: { type: "varchar", charset: "binary" }, text: "a" },
    ...["enum", "set"].map((name) => ({
      options: { type: name, enum: NUMBERED },
      text: "1",
    })),
  ],
}[dialect].map((each) => ({ ...each, sql: `'${each.text}'` }));

const arrays = [...single, ...special].map(({ options, text }) => ({
  options: { ...options, array: true },
  sql: `'{"${text?.replaceAll('"', '\\"')}"}'`,
}));

/** A table for each, since a type that TypeORM cannot read would hide the others. */
export const samples = [
  ...single,
  ...special,
  ...(dialect === "postgres" ? arrays : []),
].map(({ options, sql }, index) => ({
  label: JSON.stringify(options),
  insert: `INSERT INTO sample${index} (id, value) VALUES (1, ${sql})`,
  schema: new EntitySchema({
    name: `Sample${index}`,
    columns: { id: { type: "int", primary: true }, value: options },
  }),
}));

export const schemas = samples.map(({ schema }) => schema);
