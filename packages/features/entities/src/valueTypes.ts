// What each driver hands back for each column type, after TypeORM has had its turn.
import { own } from "@schemawright/diagnostics";
import {
  arrayType,
  globalSymbol,
  nullableType,
  referenceType,
  unionType,
  type TypeNode,
} from "@schemawright/emit";
import type { DialectName } from "@schemawright/sql";
import type { EntityColumn } from "@schemawright/tables";
import { typeorm } from "./typeormSymbol";

const DATE = referenceType(globalSymbol("Date"));
const BYTES = referenceType(globalSymbol("Uint8Array"));
const numbers = (names: string, isOptional = false): TypeNode => ({
  kind: "object",
  members: names
    .split(" ")
    .map((name) => ({ name, type: "number", isOptional })),
});

function table(...rows: [TypeNode, string][]): Record<string, TypeNode> {
  return Object.fromEntries(
    rows.flatMap(([type, names]) =>
      names.split(/,\s*/).map((name) => [name, type]),
    ),
  );
}

const EXACT_NUMBERS =
  "bigint, int8, unsigned big int, decimal, dec, numeric, fixed, smalldecimal";

const COMMON = table(
  [
    "number",
    "Number, int, int2, int4, integer, tinyint, smallint, mediumint, year, number, float, float4, float8, float64, real, double, double precision, smallmoney",
  ],
  [
    "string",
    `${EXACT_NUMBERS}, int64, money, date, time, timetz, time with time zone, time without time zone`,
  ],
  [
    "string",
    `String, string, varchar, char, character, character varying, varying character, char varying, native character, nchar, nvarchar,
     national char, national varchar, varchar2, nvarchar2, alphanum, shorttext, text, tinytext, mediumtext, longtext, ntext, citext,
     clob, nclob, long, uuid, uniqueidentifier, rowid, urowid, xml, jsonpath, ltree, hierarchyid, enum, simple-enum, hstore,
     cidr, inet, inet4, inet6, macaddr, macaddr8, bit, bit varying, varbit, tsvector, tsquery,
     int4range, int8range, numrange, tsrange, tstzrange, daterange,
     int4multirange, int8multirange, nummultirange, tsmultirange, tstzmultirange, datemultirange,
     point, line, lseg, box, path, polygon, geometry, geography, linestring, multipoint, multilinestring, multipolygon,
     geometrycollection, st_geometry, st_point, interval year to month, interval day to second`,
  ],
  ["boolean", "Boolean, boolean, bool"],
  [
    DATE,
    `Date, datetime, datetime2, smalldatetime, datetimeoffset, seconddate, timestamp, timestamptz, timestamp with time zone,
     timestamp without time zone, timestamp with local time zone`,
  ],
  [
    BYTES,
    "bytea, blob, tinyblob, mediumblob, longblob, binary, varbinary, bytes, raw, long raw, bfile, image, rowversion",
  ],
  [arrayType("string"), "simple-array, set"],
  [arrayType("number"), "cube, vector, halfvec, half_vector, real_vector"],
  ["unknown", "json, jsonb, simple-json, sql_variant, array, interval, circle"],
);

const BY_DIALECT: Record<DialectName, Record<string, TypeNode>> = {
  postgres: table(
    [numbers("x y"), "point"],
    [numbers("x y radius"), "circle"],
    [
      numbers("years months days hours minutes seconds milliseconds", true),
      "interval",
    ],
  ),
  mysql: table([BYTES, "bit"]),
  sqlite: table(["number", EXACT_NUMBERS]),
};

const GEOMETRIES = [
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
];

export function isColumnType(name: string): boolean {
  return /^[a-z]/.test(name) && Object.hasOwn(COMMON, name);
}

const setOf = (names: string): Set<unknown> => new Set(names.split(/,\s*/));

const NOT_IN_POSTGRES = setOf(
  `tinyint, mediumint, year, double, nchar, nvarchar, national char, national varchar, varchar2, nvarchar2, tinytext,
   mediumtext, longtext, ntext, clob, nclob, uniqueidentifier, datetime, datetime2, smalldatetime, datetimeoffset, smallmoney,
   blob, tinyblob, mediumblob, longblob, binary, varbinary, image, rowversion, set, number`,
);

export const isUnknownToPostgres = (type: string): boolean =>
  NOT_IN_POSTGRES.has(type);

/** node-postgres gives an array of any of these as its text, such as `{a,b}`. */
const ARRAYS_AS_TEXT = setOf(
  `citext, hstore, bit, varbit, bit varying, line, lseg, box, path, polygon, circle, macaddr8, tsvector, tsquery, xml, jsonpath,
   ltree, int4range, int8range, tsrange, tstzrange, daterange, int4multirange, int8multirange, nummultirange, tsmultirange,
   tstzmultirange, datemultirange`,
);

export const isParsedAsArray = ({ type }: EntityColumn): boolean =>
  !ARRAYS_AS_TEXT.has(type);

/** What the settings of a `DataSource` change. */
function configuredType(
  name: string,
  dialect: DialectName,
  settings: Settings,
): TypeNode | undefined {
  const given = { ...settings, ...(settings.extra as Settings | undefined) };
  const isBig = name === "bigint" || name === "int8";
  if (dialect === "postgres")
    return isBig && given.parseInt8 ? "number" : undefined;
  if (dialect !== "mysql") return undefined;
  if (isBig && given.supportBigNumbers === false) return "number";
  if (isBig && given.bigNumberStrings === false)
    return unionType(["number", "string"]);
  if (name === "timestamp" && given.dateStrings === true) return "string";
  return given.decimalNumbers && /^(dec|decimal|numeric|fixed)$/.test(name)
    ? "number"
    : undefined;
}

type Settings = Readonly<Record<string, unknown>>;

/** The type of one value of a column, before arrays, enums and nulls. */
export function driverType(
  { type = String, generated, mode, options }: EntityColumn,
  dialect: DialectName,
  settings: Settings = {},
): TypeNode {
  if (mode === "version" || mode === "treeLevel") return "number";
  if (generated === "uuid") return "string";
  const name = typeof type === "string" ? type : type.name;
  const configured = configuredType(name, dialect, settings);
  if (configured) return configured;
  if (dialect === "postgres" && options.array && name === "date") return DATE;
  if (
    dialect === "mysql" &&
    options.charset === "binary" &&
    /char|text|String/.test(name)
  )
    return BYTES;
  if (name === "hstore" && options.hstoreType === "object")
    return referenceType(
      globalSymbol("Record"),
      "string",
      nullableType("string"),
    );
  if (dialect === "postgres" && (name === "geometry" || name === "geography")) {
    const feature = String(options.spatialFeatureType)
      .replace(/z?m?$/i, "")
      .toLowerCase();
    return referenceType(
      typeorm(
        GEOMETRIES.find((each) => each.toLowerCase() === feature) ?? "Geometry",
      ),
    );
  }
  // node-postgres keeps a lone numeric as text, but parses the items of an array of them.
  if (
    dialect === "postgres" &&
    options.array &&
    (name === "numeric" || name === "decimal")
  )
    return "number";
  return own(BY_DIALECT[dialect], name) ?? own(COMMON, name) ?? "unknown";
}
