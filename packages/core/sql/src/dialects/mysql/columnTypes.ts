import { alike, columnTypes, type ColumnTypeRows } from "../../columnType";

/** MariaDB has all of these too. */
export const ROWS: ColumnTypeRows = {
  boolean: {
    kind: "boolean",
    storedAs: "tinyint",
    aliases: ["bool", "Boolean"],
  },
  tinyint: { kind: "integer", bits: 8 },
  smallint: { kind: "integer", bits: 16 },
  year: { kind: "integer", bits: 16 },
  mediumint: { kind: "integer", bits: 24 },
  int: { kind: "integer", bits: 32, aliases: ["integer", "Number"] },
  bigint: { kind: "integer", bits: 64 },
  decimal: {
    kind: "decimal",
    size: "precision",
    aliases: ["dec", "numeric", "fixed"],
  },
  float: { kind: "float", bits: 32, size: "precision" },
  double: {
    kind: "float",
    bits: 64,
    size: "precision",
    aliases: ["double precision", "real"],
  },

  char: { kind: "text", size: "length", aliases: ["nchar", "national char"] },
  varchar: {
    kind: "text",
    size: "length",
    aliases: ["nvarchar", "national varchar", "String"],
  },
  ...alike("tinytext text mediumtext longtext", { kind: "text" }),
  enum: { kind: "enum", aliases: ["simple-enum"] },
  set: { kind: "list" },
  "simple-array": { kind: "list", storedAs: "text" },
  uuid: { kind: "uuid", size: "length", storedAs: "varchar" },

  date: { kind: "date" },
  time: { kind: "time", size: "precision", isDuration: true },
  datetime: { kind: "timestamp", size: "precision", aliases: ["Date"] },
  timestamp: { kind: "timestamp", size: "precision", hasZone: true },

  json: { kind: "json" },
  "simple-json": { kind: "json", storedAs: "text" },
  ...alike("binary varbinary", { kind: "bytes", size: "length" }),
  blob: { kind: "bytes", aliases: ["Buffer", "Uint8Array"] },
  ...alike("tinyblob mediumblob longblob", { kind: "bytes" }),
  bit: { kind: "bits", exchangedAs: "integer" },
  ...alike(
    "geometry point linestring polygon multipoint multilinestring multipolygon",
    { kind: "spatial", exchangedAs: "bytes" },
  ),
  geometrycollection: {
    kind: "spatial",
    exchangedAs: "bytes",
    aliases: ["geomcollection"],
  },
  vector: { kind: "vector", exchangedAs: "bytes", size: "length" },
};

export const COLUMN_TYPES = columnTypes(ROWS);
