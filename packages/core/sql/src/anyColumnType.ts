// An entity may name a type without naming its database, so these look in every table.

import { alike, columnTypes, type ColumnType } from "./columnType";
import { mariadb } from "./dialects/mariadb";
import { postgres } from "./dialects/postgres";

/** The types that TypeORM knows from SQLite and from the databases that have no dialect here. */
const OTHER_TYPES = columnTypes({
  int64: { kind: "integer", bits: 64, aliases: ["unsigned big int"] },
  smalldecimal: { kind: "decimal" },
  ...alike("number float64 smallmoney", { kind: "float" }),
  string: {
    kind: "text",
    aliases: ["varying character", "char varying", "native character"],
  },
  ...alike("varchar2 nvarchar2 alphanum shorttext ntext clob nclob long", {
    kind: "text",
  }),
  uniqueidentifier: { kind: "uuid" },
  ...alike("datetime2 smalldatetime datetimeoffset seconddate", {
    kind: "timestamp",
  }),
  "timestamp with local time zone": { kind: "timestamp" },
  raw: { kind: "bytes", aliases: ["long raw"] },
  ...alike("bytes bfile image rowversion", { kind: "bytes" }),
  ...alike("st_geometry st_point", { kind: "spatial" }),
  ...alike("half_vector real_vector", { kind: "vector" }),
  ...alike("sql_variant array", { kind: "json" }),
  ...alike("rowid urowid hierarchyid", { kind: "other" }),
  "interval year to month": { kind: "other" },
  "interval day to second": { kind: "other" },
});

/** What a type's name means in the first database that has it. */
export const anyColumnType = (name: string): ColumnType | undefined =>
  postgres.columnType(name) ??
  mariadb.columnType(name) ??
  OTHER_TYPES.get(name);

/** Whether a type holds plain numbers that a float would round. Money is written with its currency. */
export function isExactNumber(name: string): boolean {
  const { kind, bits } = anyColumnType(name) ?? {};
  return kind === "integer"
    ? bits === 64
    : kind === "decimal" && name !== "money";
}

/** Whether a filter can ask for a value of this type. These have no `=`, or one that means something else. */
export function hasEquality(name: string): boolean {
  const kind = anyColumnType(name)?.kind ?? "other";
  return !(
    ["json", "list", "spatial", "vector"].includes(kind) ||
    /^(xml|jsonpath|hstore|cube|tsvector|point|line|lseg|box|path|polygon|circle)$/.test(
      name,
    )
  );
}
