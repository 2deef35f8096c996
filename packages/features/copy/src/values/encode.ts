// Servers refuse most of what does not fit. These checks are for what they would round, cut, pad or reread in silence.
import { isUtf8 } from "node:buffer";
import { NUMBER, type Column, type Dialect } from "@schemawright/sql";
import { JSON_TOKEN, jsonToArray } from "./arrays";
import type { Conversion } from "./decode";
import { isNumeric, isSingleFloat, kindOf, rangeOf, type Kind } from "./kinds";
import {
  exactNumber,
  isNotFinite,
  shortestSingle,
  toDecimal,
  toDouble,
  toInteger,
} from "./numbers";
import { fractionOf, toDate, toTime, toTimestamp } from "./times";
import { bufferOf, misfit, uuidOf, type Present } from "./value";

function toText(value: Present): string {
  if (typeof value !== "object") return String(value);
  return isUtf8(value)
    ? bufferOf(value).toString()
    : misfit("its bytes are no UTF-8 text");
}

const INT64: [bigint, bigint] = [-(2n ** 63n), 2n ** 63n - 1n];

/** A column of SQLite's takes anything, but makes a number of what looks like one, unless it is for text or bytes. */
export function sqliteEncoder({ type }: Column, from: Kind): Conversion {
  const isInteger = type.includes("int");
  const isText = !isInteger && /char|clob|text/.test(type);
  const keepsAll = !isInteger && /blob|^$/.test(type);
  const isReal = !isInteger && /real|floa|doub/.test(type);
  return (value) => {
    if (typeof value === "object") return value;
    if (isText) return String(value);
    if (typeof value === "number")
      return Number.isNaN(value) ? misfit("SQLite has no NaN") : value;
    if (typeof value === "string") {
      if (keepsAll || !NUMBER.test(value.trim())) return value;
      if (!isNumeric(from) && exactNumber(value.trim()) !== value)
        misfit("SQLite would store the text as a number");
    }
    const text = exactNumber(value);
    return isReal || text.includes(".")
      ? toDouble(text)
      : toInteger(text, INT64);
  };
}

function textEncoder(column: Column, dialect: Dialect): Conversion {
  const { type, length = { name: 63, '"char"': 1 }[type] ?? Infinity } = column;
  const members = type === "set" && column.enum!.values;
  const values = type === "enum" && new Set(column.enum!.values);
  return (value) => {
    const text = toText(value);
    if (text.length > length && Array.from(text).length > length)
      misfit("it is too long");
    if (type === "char" && text.endsWith(" "))
      misfit("it would lose the spaces at its end");
    if (!dialect.limits.holdsNul && text.includes("\0"))
      misfit(`${dialect.title} has no NUL character`);
    if (
      members &&
      members.filter((each) => text.split(",").includes(each)).join() !== text
    )
      misfit("the set would reorder or drop its members");
    return values && !values.has(text)
      ? misfit("the enum has no such value")
      : text;
  };
}

function floatEncoder(column: Column, dialect: Dialect): Conversion {
  return (value) => {
    const double = toDouble(value);
    if (!Number.isFinite(double))
      return dialect.limits.holdsInfinity
        ? double
        : misfit("it is no finite number");
    if (column.scale !== undefined) toDecimal(double, column);
    if (!isSingleFloat(column, dialect)) return double;
    const single = Math.fround(double);
    return single === double || shortestSingle(double) === double
      ? single
      : misfit("it would be rounded");
  };
}

/** MySQL, unlike MariaDB, keeps the numbers in JSON in 64 bits. */
function toBinaryJson(value: Present): string {
  const text = toText(value);
  for (const [token] of text.matchAll(JSON_TOKEN))
    if (NUMBER.test(token) && !/^-?\d{1,18}$/.test(token))
      if (/^-?\d+$/.test(token)) toInteger(token, [INT64[0], 2n ** 64n - 1n]);
      else toDouble(token);
  return text;
}

/** What PostgreSQL holds beyond the years 1 to 9999. */
const FAR_DATE = /^-?infinity$|^\d{5,}-\d\d-\d\d|^\d{4}-.* BC$/;

/** From a decoded value of the kind `from` to what this column is given. */
export function serverEncoder(
  column: Column,
  dialect: Dialect,
  from: Kind,
): Conversion {
  const { holdsInfinity, roundsJsonNumbers } = dialect.limits;
  const digits = column.precision ?? dialect.abilities.timestampPrecision!;
  const kind = kindOf(column, dialect);
  switch (kind) {
    case "boolean":
      return (value) =>
        /^(1|t|true|0|f|false)$/i.test(String(value))
          ? String(value)
          : misfit("it is neither true nor false");
    case "integer": {
      const range = rangeOf(column, dialect);
      if (column.type === "year")
        return (value) =>
          value === 0n ? 0n : toInteger(value, [1901n, 2155n]);
      return (value) =>
        toInteger(from === "bits" ? BigInt(`0b0${value}`) : value, range);
    }
    case "decimal": {
      const size =
        column.type === "money" ? { precision: 19, scale: 2 } : column;
      return (value) =>
        holdsInfinity && isNotFinite(value) ? value : toDecimal(value, size);
    }
    case "float":
      return floatEncoder(column, dialect);
    case "bytes":
      return (value) => {
        const bytes =
          typeof value === "object"
            ? value
            : from === "uuid" && column.length === 16
              ? Buffer.from(String(value).replaceAll("-", ""), "hex")
              : Buffer.from(String(value));
        return column.type === "binary" && bytes.length !== column.length
          ? misfit("it has another length")
          : bytes;
      };
    case "date":
    case "timestamp":
      return (value) =>
        holdsInfinity && FAR_DATE.test(String(value))
          ? value
          : kind === "date"
            ? toDate(value)
            : toTimestamp(value, digits);
    case "time":
      return (value) => toTime(value, digits);
    case "json":
      return roundsJsonNumbers ? toBinaryJson : toText;
    case "uuid":
      return (value) =>
        typeof value === "object" && value.length === 16
          ? uuidOf(value)
          : toText(value);
    case "bits":
      return (value) =>
        typeof value === "bigint"
          ? value.toString(2).padStart(column.length ?? 1, "0")
          : toText(value);
    case "array": {
      const item = kindOf({ ...column, isArray: false }, dialect);
      return (value) => jsonToArray(toText(value), item);
    }
    case "text":
      return textEncoder(column, dialect);
    case "other":
      return (value) => {
        const text = toText(value);
        if (column.type === "interval" || column.type === "timetz")
          fractionOf(/\.(\d+)/.exec(text)?.[1], digits);
        return text;
      };
  }
}
