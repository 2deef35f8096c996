import { plainNumber } from "@schemawright/sql";
import type { ObjectLiteral, ValueTransformer } from "typeorm";
import { isRecord, textOf } from "./entities";
import { dialectOf, typeNameOf, type Column, type Kind } from "./kinds";
import { microsecondsOf, withMicroseconds } from "./microseconds";
import type { Field } from "./tables";

/** Gives undefined for a value that does not fit. Text stands for a number or a boolean, since URLs and forms have only text. */
type Reader = (value: unknown, column: Column) => unknown;

const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+ -]\d\d:?\d\d)?)?$/;
const BOOLEANS: Partial<Record<string, boolean>> = {
  true: true,
  1: true,
  false: false,
  0: false,
};

const matching =
  (pattern: RegExp) =>
  (value: unknown): string | undefined =>
    typeof value === "string" && pattern.test(value) ? value : undefined;

// Databases refuse or cut text at a NUL, and replace half of a surrogate pair.
export const readText = (value: unknown): string | undefined =>
  typeof value === "string" && !value.includes("\0") && !/\p{Cs}/u.test(value)
    ? value
    : undefined;

export const readBoolean = (value: unknown): boolean | undefined =>
  typeof value !== "object" && Object.hasOwn(BOOLEANS, String(value))
    ? BOOLEANS[String(value)]
    : undefined;

export function readNumber(value: unknown): number | undefined {
  const number = plainNumber(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

function readInteger(value: unknown, column: Column): number | undefined {
  const isFlag = column.type === "tinyint" && readBoolean(value) !== undefined;
  if (isFlag) return Number(readBoolean(value));
  // As a double, 1.00000000000000001 would pass for 1.
  const number = plainNumber(value)?.includes(".") ? NaN : readNumber(value);
  return Number.isSafeInteger(number) ? number : undefined;
}

function readBigint(value: unknown, { unsigned }: Column): unknown {
  if (typeof value === "number")
    return Number.isSafeInteger(value) ? value : undefined;
  if (!matching(/^-?\d{1,20}$/)(typeof value === "bigint" ? `${value}` : value))
    return undefined;
  const whole = BigInt(value as string);
  const kept = unsigned ? BigInt.asUintN(64, whole) : BigInt.asIntN(64, whole);
  return kept === whole ? String(whole) : undefined;
}

export function readDay(value: unknown): string | undefined {
  const day = matching(/^\d{4}-\d\d-\d\d$/)(value);
  // JavaScript takes the 30th of February for a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

export function readTimestamp(value: unknown): Date | undefined {
  if (value instanceof Date) return value.toJSON() ? value : undefined;
  const [, day, time = "00:00", zone = "Z"] =
    TIMESTAMP.exec(readText(value) ?? "") ?? [];
  // An unescaped plus arrives from a URL as a space.
  const offset = zone.replace(" ", "+").replace(/(\d\d)(\d\d)/, "$1:$2");
  return readDay(day)
    ? withMicroseconds(
        readTimestamp(new Date(`${day}T${time}${offset}`)),
        time.slice(12).padEnd(3, "0").slice(0, 3),
      )
    : undefined;
}

export function readBinary(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  const text = matching(/^[\w+/-]*={0,2}$/)(value);
  return text === undefined || text.length % 4 === 1
    ? undefined
    : Buffer.from(text, "base64");
}

const readChoice: Reader = (value, column) =>
  typeof value === "object"
    ? undefined
    : column.enum!.find((choice) => String(choice) === String(value));

function each(value: unknown, read: (item: unknown) => unknown): unknown {
  const items = Array.isArray(value) ? value.map(read) : [undefined];
  return items.includes(undefined) ? undefined : items;
}

// These are stored joined by commas, so an item with a comma would come back as two.
const readList: Reader = (value, column) =>
  each(value, (item) => {
    if (column.enum) return readChoice(item, column);
    if (typeof item === "number") return item;
    return readText(item)?.includes(",") ? undefined : readText(item);
  });

const STRUCTURED =
  /^(geometry|geography|hstore|point|circle|cube|vector|halfvec)$/;

const INTERVAL_UNIT = /^(year|month|day|hour|minute|second|millisecond)s$/;

/** pg gives some values as objects that it does not take back. */
function textOfObject(type: string, object: ObjectLiteral): string | undefined {
  const entries = Object.entries(object);
  if (!entries.every(([, part]) => Number.isFinite(part))) return undefined;
  if (type === "point") return `(${object.x},${object.y})`;
  if (type === "circle") return `<(${object.x},${object.y}),${object.radius}>`;
  return type === "interval" &&
    entries.every(([unit]) => INTERVAL_UNIT.test(unit))
    ? entries
        .map(([unit, count]) => `${count < 0 ? "" : "+"}${count} ${unit}`)
        .join(" ") || "0"
    : undefined;
}

const readOther: Reader = (value, column) => {
  const type = typeNameOf(column);
  // PostgreSQL's bits are digits, and MySQL's are bytes.
  if (type === "bit" && !/^\d*$/.test(String(value)))
    return typeof value === "boolean" ? Number(value) : readBinary(value);
  if (typeof value !== "object") return readText(value) ?? readNumber(value);
  return (
    textOfObject(type, value!) ?? (STRUCTURED.test(type) ? value : undefined)
  );
};

type Reading = [read: Reader, expected: string];

const OTHER: Reading = [readOther, "text in the database's form"];

const NUMBER_AS_TEXT: Reading = [
  (value) =>
    typeof value === "string" && plainNumber(value) ? value : undefined,
  "a number, in quotes",
];

const READERS: Record<Kind, Reading> = {
  integer: [readInteger, "a whole number"],
  bigint: [readBigint, "a whole number, in quotes if it is large"],
  decimal: [
    (value) => (readNumber(value) === undefined ? undefined : value),
    "a number",
  ],
  float: [readNumber, "a number"],
  boolean: [readBoolean, "true or false"],
  text: [readText, "text"],
  uuid: [matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i), "a UUID"],
  enum: [readChoice, "one of"],
  timestamp: [readTimestamp, "an ISO 8601 date and time"],
  date: [
    (value) => (value instanceof Date ? value : readDay(value)),
    "a day, as YYYY-MM-DD",
  ],
  time: [matching(/^-?\d{2,3}:[0-5]\d(:[0-5]\d(\.\d+)?)?$/), "a time of day"],
  bytes: [readBinary, "base64"],
  json: [(value) => value, "JSON"],
  list: [readList, "a list of texts without commas"],
  bits: OTHER,
  spatial: OTHER,
  vector: OTHER,
  other: OTHER,
};

const readingOf = ({ kind, holdsNumbersAsText }: Field): Reading =>
  holdsNumbersAsText ? NUMBER_AS_TEXT : READERS[kind];

/** JSON has no such numbers, so they travel as text. Only PostgreSQL stores them all. */
function readEndless({ kind, column }: Field, value: unknown): unknown {
  const text = typeof value === "object" ? "" : String(value);
  const isTime = kind === "timestamp" || kind === "date";
  const isEndless = isTime
    ? /^-?infinity$/i.test(text)
    : (kind === "float" || kind === "decimal") &&
      /^(NaN|-?Infinity)$/.test(text);
  if (!isEndless || !dialectOf(column).limits.holdsInfinity) return undefined;
  return kind === "date" || kind === "decimal"
    ? text
    : Number(text.replace(/infinity/i, "Infinity"));
}

function readStored(field: Field, value: unknown): unknown {
  const { column } = field;
  const read: Reader = (given) => {
    const usual = readingOf(field)[0](given, column);
    return usual === undefined ? readEndless(field, given) : usual;
  };
  const readItems = (items: unknown): unknown =>
    each(items, (item) => {
      if (item === null) return null;
      return Array.isArray(item) ? readItems(item) : read(item, column);
    });
  return column.isArray ? readItems(value) : read(value, column);
}

/** A transformer hides the property's type. So a value fits if the transformer makes of it what the column takes. */
function readTransformed(field: Field, value: unknown): unknown {
  const chain: ValueTransformer[] = [field.column.transformer!].flat();
  const to = (given: unknown) => chain.reduce((at, step) => step.to(at), given);
  const from = (stored: unknown) =>
    chain.reduceRight((at, step) => step.from(at), stored);
  const attempt = (candidate: unknown): unknown => {
    try {
      const made = to(candidate);
      const stored = made === null ? null : readStored(field, made);
      if (stored === undefined) return undefined;
      if (field.kind === "text" || isRecord(stored)) return candidate;
      // Validators expect the property's own type, such as a bigint.
      const typed = from(stored);
      return textOf(to(typed)) === textOf(made) ? typed : candidate;
    } catch {
      return undefined;
    }
  };
  // JSON has rounded it already.
  if (
    field.kind !== "float" &&
    typeof value === "number" &&
    Math.abs(value) > Number.MAX_SAFE_INTEGER
  )
    return undefined;
  const date = readTimestamp(value);
  return attempt(value) ?? (date && attempt(date));
}

/** The value for the entity's property, or undefined if the given one does not fit. */
export function readValue(field: Field, value: unknown): unknown {
  return field.column.transformer
    ? readTransformed(field, value)
    : readStored(field, value);
}

/** A number that is kept as text is written in one spelling, so that it is found and unique. A key may name an older row, and stays as it is. */
export function readWritten(field: Field, given: unknown): unknown {
  const value = readValue(field, given);
  const { isPrimary, relationMetadata } = field.column;
  const isRespelt = field.holdsNumbersAsText && !isPrimary && !relationMetadata;
  return (
    (isRespelt && typeof value === "string" && plainNumber(value)) || value
  );
}

/** Completes "must be". */
export function expectedOf(field: Field): string {
  const { kind, column } = field;
  if (column.transformer) return "a value of its type";
  const [, expected] = readingOf(field);
  const one =
    kind === "enum" ? `${expected} ${column.enum!.join(", ")}` : expected;
  return column.isArray ? `a list, with each item ${one}` : one;
}

/** Whether every database can test its values for equality and order. */
export const isComparable = ({ kind, column }: Field): boolean =>
  !column.isArray &&
  kind !== "json" &&
  kind !== "spatial" &&
  !STRUCTURED.test(typeNameOf(column)) &&
  !/^(xml|polygon|line|lseg|box|path)$/.test(typeNameOf(column));

/** JSON has no bigint, no bytes and no infinity. */
export function jsonValue(value: unknown): unknown {
  if (
    typeof value === "bigint" ||
    (typeof value === "number" && !Number.isFinite(value)) ||
    value instanceof Uint8Array ||
    microsecondsOf(value)
  )
    return textOf(value);
  return Array.isArray(value) ? value.map(jsonValue) : value;
}
