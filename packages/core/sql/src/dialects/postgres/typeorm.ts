import { quoteText } from "../../quoting";
import type { DefaultLiterals, TypeormDriver } from "../../typeormDriver";
import { COLUMN_TYPES } from "./columnTypes";

const defaults: DefaultLiterals = {
  text: quoteText,
  json: quoteText,
  boolean: String,
  // Any other form would be printed in the session's time zone.
  moment: (moment) => `to_timestamp('${moment.getTime() / 1000}')`,
  extremeFloat: (digits, exponent) =>
    `'${digits}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}'`,
  number(value, { type }) {
    // A positive fraction is printed without the quotes that TypeORM expects.
    if (/^(numeric|decimal)$/.test(type) && /^\d+\.\d+$/.test(String(value)))
      return String(value);
    return typeof value === "bigint" ? `'${value}'` : undefined;
  },
  whyPending: (text) =>
    /::[\w\s.[\]"-]/.test(text)
      ? 'TypeORM takes "::" in a default for a cast, and so will always find a change pending.'
      : undefined,
  clockHasPrecision: false,
  hasCasts: true,
  comparesJsonAsData: true,
};

const INDEX_METHODS = {
  "0.3": ["btree", "gist"],
  "1": ["btree", "gist", "brin", "gin", "hash", "spgist"],
};

export const typeorm: TypeormDriver = {
  reads: new Set([
    "Check",
    "Exclusion",
    "array",
    "comment",
    "deferrable",
    "enumName",
    "generatedIdentity",
    "hstoreType",
    "materialized",
    "schema",
    "spatial",
    "where",
  ]),
  storage: {
    key: { type: "varchar" },
    text: { type: "text" },
    indexedText: { type: "text" },
    uuid: { type: "uuid" },
    int: { type: "int" },
    float: { type: "double precision" },
    boolean: { type: "boolean" },
    date: { type: "timestamptz" },
    bigint: { type: "numeric" },
    decimal: { type: "numeric" },
    bytes: { type: "bytea" },
    indexedBytes: { type: "bytea" },
    enum: { type: "enum" },
    json: { type: "jsonb" },
  },
  storedType: (type) => COLUMN_TYPES.get(type)?.name ?? type,
  impliedSize: (type) =>
    type === "char" || type === "bit" ? { length: 1 } : {},
  specialColumns: { clock: "now()", randomUuid: "uuid_generate_v4()" },
  indexMethod: ({ type, spatial }) => type ?? (spatial ? "gist" : "btree"),
  intName: "integer",
  defaults,
  loadedAs({ type, array }, { parseInt8 }) {
    if (type === "point" || type === "circle" || type === "interval")
      return type;
    if (type === "geometry" || type === "geography") return "GeoJSON";
    if (parseInt8 && (type === "bigint" || type === "int8")) return "number";
    // node-postgres keeps a lone numeric or date as text, but parses the items of an array.
    if (array && (type === "numeric" || type === "decimal")) return "number";
    return array && type === "date" ? "Date" : undefined;
  },
  bareCommentQuote: (version) => (version === "1" ? undefined : "'"),
  makesIndex: (method, version) => INDEX_METHODS[version].includes(method),
  makesVirtualColumns: false,
  needsPrivileges: true,
  parsesDefinitions: false,
};
