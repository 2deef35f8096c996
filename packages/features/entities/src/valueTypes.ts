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
import {
  anyColumnType,
  isExactNumber,
  type Dialect,
  type LoadedAs,
  type ValueKind,
} from "@schemawright/sql";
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

/** The kinds that are not here load as text. */
const BY_KIND: Partial<Record<ValueKind, TypeNode>> = {
  boolean: "boolean",
  integer: "number",
  float: "number",
  timestamp: DATE,
  bytes: BYTES,
  list: arrayType("string"),
  vector: arrayType("number"),
  json: "unknown",
};

/** Only PostgreSQL has these, so what another driver would make of them is not known. */
const BY_NAME: Readonly<Record<string, TypeNode>> = {
  cube: arrayType("number"),
  interval: "unknown",
  circle: "unknown",
};

const LOADED: Record<Exclude<LoadedAs, "GeoJSON">, TypeNode> = {
  string: "string",
  number: "number",
  "number or string": unionType(["number", "string"]),
  Date: DATE,
  bytes: BYTES,
  point: numbers("x y"),
  circle: numbers("x y radius"),
  interval: numbers(
    "years months days hours minutes seconds milliseconds",
    true,
  ),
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

/** Whether TypeORM's `ColumnType` lists it. The exceptions are names that only a catalogue uses. */
export const isColumnType = (name: string): boolean =>
  /^(?!name$|geomcollection$)[a-z]/.test(name) &&
  anyColumnType(name) !== undefined;

/** node-postgres gives an array of any of these as its text, such as `{a,b}`. */
const ARRAYS_AS_TEXT = new Set<unknown>(
  `citext, hstore, bit, varbit, bit varying, line, lseg, box, path, polygon, circle, macaddr8, tsvector, tsquery, xml, jsonpath,
   ltree, int4range, int8range, tsrange, tstzrange, daterange, int4multirange, int8multirange, nummultirange, tsmultirange,
   tstzmultirange, datemultirange`.split(/,\s*/),
);

export const isParsedAsArray = ({ type }: EntityColumn): boolean =>
  !ARRAYS_AS_TEXT.has(type);

/** The type of one value of a column, before arrays, enums and nulls. `settings` are those of the DataSource. */
export function driverType(
  { type = String, generated, mode, options }: EntityColumn,
  dialect: Dialect,
  settings: Readonly<Record<string, unknown>> = {},
): TypeNode {
  if (mode === "version" || mode === "treeLevel") return "number";
  if (generated === "uuid") return "string";
  const name = typeof type === "string" ? type : type.name;
  const loaded = dialect.typeorm.loadedAs(
    { type: name, array: options.array, charset: options.charset },
    { ...settings, ...(settings.extra as object | undefined) },
  );
  if (loaded === "GeoJSON") return geometryType(options.spatialFeatureType);
  if (loaded) return LOADED[loaded];
  if (name === "hstore" && options.hstoreType === "object")
    return referenceType(
      globalSymbol("Record"),
      "string",
      nullableType("string"),
    );
  const { kind } = anyColumnType(name) ?? {};
  if (!kind) return "unknown";
  if (isExactNumber(name)) return "string";
  return own(BY_NAME, name) ?? BY_KIND[kind] ?? "string";
}

function geometryType(feature = ""): TypeNode {
  const shape = feature.replace(/z?m?$/i, "").toLowerCase();
  return referenceType(
    typeorm(
      GEOMETRIES.find((each) => each.toLowerCase() === shape) ?? "Geometry",
    ),
  );
}
