import { extremeFloat, utcMoment } from "../../literals";
import { quoteText } from "../../quoting";
import type { DefaultLiterals, TypeormDriver } from "../../typeormDriver";
import { columnType } from "./columnTypes";

const defaults: DefaultLiterals = {
  text: quoteText,
  json: quoteText,
  boolean: (value) => String(Number(value)),
  moment: (moment) => utcMoment(moment, 3),
  extremeFloat,
  number: (value) => (typeof value === "bigint" ? `'${value}'` : undefined),
  whyPending: () => undefined,
  clockHasPrecision: false,
  hasCasts: false,
  comparesJsonAsData: false,
};

export const typeorm: TypeormDriver = {
  reads: new Set(["Check", "database", "deferrable", "where", "withoutRowid"]),
  // A column of numbers would round an exact one, so that is stored as text.
  storage: {
    key: { type: "varchar" },
    text: { type: "text" },
    indexedText: { type: "text" },
    uuid: { type: "varchar" },
    int: { type: "int" },
    float: { type: "real" },
    boolean: { type: "boolean" },
    date: { type: "datetime" },
    bigint: { type: "text" },
    decimal: { type: "text" },
    bytes: { type: "blob" },
    indexedBytes: { type: "blob" },
    enum: { type: "simple-enum" },
    json: { type: "simple-json" },
  },
  storedType: (type) =>
    type === "int"
      ? "integer"
      : type === "uuid"
        ? "varchar"
        : (columnType(type)?.name ?? type),
  impliedSize: () => ({}),
  specialColumns: { clock: "datetime('now')" },
  indexMethod: () => "btree",
  intName: "integer",
  defaults,
  loadedAs: ({ type }) =>
    /^(bigint|int8|unsigned big int|(small)?decimal|dec|numeric|fixed)$/.test(
      type,
    )
      ? "number"
      : undefined,
  bareCommentQuote: (version) => (version === "1" ? undefined : "'"),
  makesIndex: () => true,
  makesVirtualColumns: true,
  needsPrivileges: false,
  parsesDefinitions: true,
};
