import { alike, columnTypes } from "../../columnType";

export const COLUMN_TYPES = columnTypes({
  boolean: { kind: "boolean", aliases: ["bool", "Boolean"] },
  smallint: { kind: "integer", bits: 16, aliases: ["int2"] },
  int: { kind: "integer", bits: 32, aliases: ["integer", "int4", "Number"] },
  bigint: { kind: "integer", bits: 64, aliases: ["int8"] },
  numeric: { kind: "decimal", size: "precision", aliases: ["decimal"] },
  money: { kind: "decimal" },
  real: { kind: "float", bits: 32, aliases: ["float4"] },
  "double precision": { kind: "float", bits: 64, aliases: ["float8", "float"] },

  char: { kind: "text", size: "length", aliases: ["character"] },
  varchar: {
    kind: "text",
    size: "length",
    aliases: ["character varying", "String"],
  },
  ...alike('text citext name "char"', { kind: "text" }),
  enum: { kind: "enum", aliases: ["simple-enum"] },
  "simple-array": { kind: "list", storedAs: "text" },
  uuid: { kind: "uuid" },

  date: { kind: "date" },
  time: {
    kind: "time",
    size: "precision",
    aliases: ["time without time zone"],
  },
  timetz: {
    kind: "other",
    size: "precision",
    aliases: ["time with time zone"],
  },
  timestamp: {
    kind: "timestamp",
    size: "precision",
    aliases: ["timestamp without time zone", "Date"],
  },
  timestamptz: {
    kind: "timestamp",
    size: "precision",
    hasZone: true,
    aliases: ["timestamp with time zone"],
  },
  interval: { kind: "other", size: "precision" },

  ...alike("json jsonb", { kind: "json" }),
  "simple-json": { kind: "json", storedAs: "text" },
  bytea: { kind: "bytes" },
  bit: { kind: "bits", size: "length" },
  varbit: { kind: "bits", size: "length", aliases: ["bit varying"] },
  ...alike("geometry geography", { kind: "spatial" }),
  ...alike("vector halfvec", { kind: "vector", size: "length" }),
  ...alike(
    `point line lseg box path polygon circle cube cidr inet macaddr macaddr8
     tsvector tsquery xml jsonpath ltree hstore
     int4range int8range numrange tsrange tstzrange daterange
     int4multirange int8multirange nummultirange tsmultirange tstzmultirange datemultirange`,
    { kind: "other" },
  ),
});
