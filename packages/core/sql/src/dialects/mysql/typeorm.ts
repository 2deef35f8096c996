import { extremeFloat, utcMoment } from "../../literals";
import { quoteText } from "../../quoting";
import type { DefaultLiterals, TypeormDriver } from "../../typeormDriver";
import { COLUMN_TYPES } from "./columnTypes";

const defaults: DefaultLiterals = {
  text: (text) =>
    quoteText(text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n")),
  // This is as MariaDB reports it. TypeORM drops a JSON column whose default it does not recognise.
  json(text) {
    const escaped = text.replace(
      /[\uD800-\uDFFF]/g,
      (half) => `\\u${half.charCodeAt(0).toString(16)}`,
    );
    return `'${escaped.replace(/['\\]/g, "\\$&")}'`;
  },
  boolean: (value) => String(Number(value)),
  moment: utcMoment,
  extremeFloat,
  // TypeORM rounds a number to its column's scale, which is zero unless it is given.
  number(value, { scale }) {
    const [whole, fraction = ""] = String(value).split(".");
    if (scale !== undefined && fraction.length > scale) return undefined;
    const text =
      scale && !String(value).includes("e")
        ? `${whole}.${fraction.padEnd(scale, "0")}`
        : String(value);
    const written =
      typeof value === "number" ? value.toFixed(scale) : String(value);
    return text === written ? undefined : `'${text}'`;
  },
  whyPending(text) {
    if (/[\uD800-\uDFFF]/.test(text))
      return 'The server reports an emoji in a default as "?", so TypeORM will always find a change pending.';
    return /['\\\n]/.test(text)
      ? "MySQL, unlike MariaDB, reports a quote, a backslash or a line break in a default without its escape, so TypeORM will always find a change pending there."
      : undefined;
  },
  clockHasPrecision: true,
  hasCasts: false,
  comparesJsonAsData: false,
};

const SIZES = new Map<string, ReturnType<TypeormDriver["impliedSize"]>>([
  ["char", { length: 1 }],
  ["binary", { length: 1 }],
  ["varchar", { length: 255 }],
  ["varbinary", { length: 255 }],
  ["uuid", { length: 36 }],
  ["decimal", { precision: 10, scale: 0 }],
  ["bit", { width: 1 }],
]);

export const typeorm: TypeormDriver = {
  reads: new Set([
    "charset",
    "comment",
    "database",
    "engine",
    "fulltext",
    "onUpdate",
    "parser",
    "spatial",
    "unsigned",
    "width",
    "zerofill",
  ]),
  // An index cannot hold all of a text or a blob.
  storage: {
    key: { type: "varchar" },
    text: { type: "text" },
    indexedText: { type: "varchar" },
    uuid: { type: "varchar", length: 36 },
    int: { type: "int" },
    float: { type: "double" },
    boolean: { type: "boolean" },
    date: { type: "datetime", precision: 6 },
    bigint: { type: "decimal", precision: 65, scale: 0 },
    decimal: { type: "decimal", precision: 65, scale: 30 },
    bytes: { type: "longblob" },
    indexedBytes: { type: "varbinary", length: 255 },
    enum: { type: "enum" },
    json: { type: "json" },
  },
  storedType: (type) => COLUMN_TYPES.get(type)?.name ?? type,
  impliedSize: (type) => SIZES.get(type) ?? {},
  specialColumns: { clock: "CURRENT_TIMESTAMP(6)", precision: 6 },
  indexMethod: ({ spatial, fulltext }) =>
    spatial ? "spatial" : fulltext ? "fulltext" : "btree",
  intName: "int",
  defaults,
  loadedAs({ type, charset }, settings) {
    const isBig = type === "bigint" || type === "int8";
    if (isBig && settings.supportBigNumbers === false) return "number";
    if (isBig && settings.bigNumberStrings === false) return "number or string";
    if (type === "timestamp" && settings.dateStrings === true) return "string";
    if (settings.decimalNumbers && /^(dec|decimal|numeric|fixed)$/.test(type))
      return "number";
    const isBinary = charset === "binary" && /char|text|String/.test(type);
    return isBinary || type === "bit" ? "bytes" : undefined;
  },
  bareCommentQuote: () => '"',
  // MariaDB keeps a long text unique with a hash index.
  makesIndex: (method) => method !== "hash",
  makesVirtualColumns: true,
  needsPrivileges: false,
  parsesDefinitions: false,
};
