import type { Column, Dialect } from "@schemawright/database";

export type Kind =
  | "boolean"
  | "integer"
  | "decimal"
  | "float"
  | "text"
  | "bytes"
  | "date"
  | "time"
  | "timestamp"
  | "json"
  | "uuid"
  | "bits"
  | "array"
  | "other";

/** The first that matches counts. */
const KINDS: Record<Dialect, Partial<Record<Kind, RegExp>>> = {
  postgres: {
    boolean: /^boolean$/,
    integer: /^(small|big)?int$/,
    decimal: /^(numeric|money)$/,
    float: /^(real|double precision)$/,
    text: /^(char|"char"|varchar|text|citext|name|enum)$/,
    bytes: /^bytea$/,
    date: /^date$/,
    time: /^time$/,
    timestamp: /^timestamp(tz)?$/,
    json: /^jsonb?$/,
    uuid: /^uuid$/,
    bits: /^(var)?bit$/,
  },
  mysql: {
    bytes: /binary|blob|geom|point|linestring|polygon|vector/,
    integer: /int$|^(bit|year)$/,
    decimal: /^decimal$/,
    float: /^(float|double)$/,
    text: /char$|text$|^(enum|set)$/,
    date: /^date$/,
    time: /^time$/,
    timestamp: /^(datetime|timestamp)$/,
    json: /^json$/,
    uuid: /^uuid$/,
  },
  sqlite: {
    boolean: /^bool/,
    integer: /\b(tiny|small|medium|big)?int(eger|\d)?\b/,
    timestamp: /^(datetime|timestamp)/,
    date: /^date$/,
    time: /^time$/,
    json: /^json/,
    uuid: /^uuid$/,
    text: /char|clob|text|string/,
    bytes: /blob|binary|bytea/,
    float: /real|floa|doub/,
    decimal: /^(dec|numeric)/,
  },
};

export function kindOf({ type, isArray }: Column, dialect: Dialect): Kind {
  if (isArray) return "array";
  const found = Object.entries(KINDS[dialect]).find(([, pattern]) =>
    pattern.test(type),
  );
  return (found?.[0] as Kind | undefined) ?? "other";
}

export const isNumeric = (kind: Kind): boolean =>
  kind === "integer" || kind === "decimal" || kind === "float";

export const isSingleFloat = ({ type }: Column, dialect: Dialect): boolean =>
  dialect !== "sqlite" && (type === "real" || type === "float");

const BITS: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  year: 16,
  mediumint: 24,
  int: 32,
};

/** The least and the greatest value of an integer column. */
export function rangeOf(column: Column, dialect: Dialect): [bigint, bigint] {
  if (column.type === "bit") return [0n, 2n ** BigInt(column.width ?? 1) - 1n];
  const size = 2n ** BigInt((dialect !== "sqlite" && BITS[column.type]) || 64);
  return column.isUnsigned ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n];
}
