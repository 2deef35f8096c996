// What a change of type does to the values of a column.

import type { Column, Dialect, ValueKind } from "@schemawright/sql";
import type { MappedColumn } from "../snapshot/snapshot";

export interface Conversion {
  /**
   * - `exact`: every value stays what it is.
   * - `checked`: so does every value that fits, and one that does not stops the migration.
   * - `rounding`: a value may lose digits.
   * - `unknown`: only a person can say what a value becomes.
   */
  kind: "same" | "exact" | "checked" | "rounding" | "unknown";
  /** The server converts only when it is told to read each value's text. */
  needsCast?: boolean;
  /** Gives the condition under which a value does not fit. */
  misfit?(sql: string): string;
  /** Gives a value as it will be, where SQL can say that. */
  rounded?(sql: string): string;
}

export const kindOf = (column: MappedColumn, dialect: Dialect): ValueKind =>
  column.holds ??
  (column.enum && column.type !== "set"
    ? "enum"
    : (dialect.columnType(column.type)?.kind ?? "other"));

const STORAGE = [
  "type",
  "length",
  "precision",
  "scale",
  "charset",
  "collation",
] as const;

/** Whether no statement is needed to give one column the other's type. */
export function isStoredAlike(a: Column, b: Column): boolean {
  const rest = ({ enum: listed, geometry }: Column): unknown =>
    listed
      ? JSON.stringify([listed.schema, listed.name, listed.values])
      : geometry && `${geometry.feature.toLowerCase()} ${geometry.srid}`;
  return (
    STORAGE.every((key) => a[key] === b[key]) &&
    !a.isArray === !b.isArray &&
    !a.isUnsigned === !b.isUnsigned &&
    rest(a) === rest(b)
  );
}

const BYTES = new Map([
  ["tiny", 255],
  ["", 65_535],
  ["medium", 16_777_215],
]);

/** The most characters that a column takes, or the most bytes. */
function roomOf(
  { type, length }: Column,
  { abilities }: Dialect,
): { size: number; isBytes: boolean } {
  const large = /^(\w*)(text|blob)$/.exec(type)?.[1];
  if (large !== undefined && abilities.maxBytes)
    return { size: BYTES.get(large) ?? Infinity, isBytes: true };
  return {
    size: abilities.hasTypeAffinity ? Infinity : (length ?? Infinity),
    isBytes: type.endsWith("binary"),
  };
}

/** Whole numbers that every value lies strictly between. Undefined where there is no limit. */
function boundsOf(
  { type, isUnsigned, precision, scale = 0 }: Column,
  dialect: Dialect,
): [bigint, bigint] | undefined {
  const { kind, bits } = dialect.columnType(type) ?? {};
  if (kind === "integer") {
    const half = 2n ** BigInt(bits! - 1);
    return isUnsigned ? [-1n, 2n * half] : [-half - 1n, half];
  }
  if (kind !== "decimal" || !precision || dialect.abilities.hasTypeAffinity)
    return undefined;
  const limit = 10n ** BigInt(Math.max(0, precision - scale));
  return [isUnsigned ? -1n : -limit, limit];
}

const outside =
  ([low, high]: [bigint, bigint], { alterations }: Dialect) =>
  (sql: string): string =>
    `(${alterations.asNumber(sql)} <= ${low} OR ${alterations.asNumber(sql)} >= ${high})`;

/** Gives the condition under which a value has no place in the column, if SQL can say that. */
export function misfitIn(
  column: MappedColumn,
  dialect: Dialect,
): Conversion["misfit"] {
  const { alterations, quoteText } = dialect;
  const kind = kindOf(column, dialect);
  if (column.isArray) return undefined;
  if (kind === "enum")
    return (sql) =>
      `${alterations.exactText(sql)} NOT IN (${column.enum!.values.map(quoteText).join(", ")})`;
  const bounds = boundsOf(column, dialect);
  const { size, isBytes } = roomOf(column, dialect);
  const tests = [
    alterations.malformed(
      column.contents?.[0]?.startsWith("[]") ? "json list" : kind,
    ),
    bounds && outside(bounds, dialect),
    size < Infinity &&
      /text|bytes/.test(dialect.columnType(column.type)?.kind ?? "") &&
      ((sql: string) =>
        `${isBytes ? `OCTET_LENGTH(${sql})` : alterations.characterCount(sql)} > ${size}`),
  ].filter((test) => typeof test === "function");
  return tests.length > 0
    ? (sql) => `(${tests.map((test) => test(sql)).join(" OR ")})`
    : undefined;
}

export function conversionOf(
  before: MappedColumn,
  after: MappedColumn,
  dialect: Dialect,
): Conversion {
  const [from, to] = [kindOf(before, dialect), kindOf(after, dialect)];
  if (from === to && isStoredAlike(before, after)) return { kind: "same" };
  const unknown: Conversion = { kind: "unknown", needsCast: true };
  if (Boolean(before.isArray) !== Boolean(after.isArray)) return unknown;
  const checkedUnless = (isExact: boolean): Conversion =>
    isExact
      ? { kind: "exact" }
      : { kind: "checked", misfit: misfitIn(after, dialect) };

  if (isNumber(from) && isNumber(to))
    return numberConversion(before, after, dialect);
  if (isTime(from) && isTime(to))
    return timeConversion(before, after, dialect) ?? unknown;
  if (to === "enum" && (from === "enum" || from === "text"))
    return checkedUnless(from === "enum");
  if (from === "list" && to === "list")
    return before.enum?.values.every((each) =>
      after.enum?.values.includes(each),
    )
      ? { kind: "exact" }
      : unknown;
  if (from === "json" && to === "json")
    return { kind: "checked", needsCast: true };
  if ((from === "text" || from === "uuid") && to === "uuid")
    return { ...checkedUnless(false), needsCast: true };
  // A `binary` is filled up with zeros, which then belong to its value.
  const takesAny =
    (to === "text" && /^(text|enum|integer|decimal|uuid)$/.test(from)) ||
    (to === "bytes" && from === to && after.type !== "binary");
  if (!takesAny) return unknown;
  const room = roomOf(after, dialect);
  const held = from === to ? roomOf(before, dialect) : undefined;
  // A character has up to four bytes, and a number up to 67 characters.
  const longest = before.enum
    ? Math.max(...before.enum.values.map(({ length }) => length))
    : (held?.size ?? (from === "decimal" && !before.precision ? Infinity : 67));
  const most = longest * (room.isBytes && !held?.isBytes ? 4 : 1);
  return checkedUnless(most <= room.size && before.charset === after.charset);
}

const isNumber = (kind: ValueKind): boolean =>
  kind === "integer" || kind === "decimal" || kind === "float";

const isTime = (kind: ValueKind): boolean =>
  kind === "date" || kind === "time" || kind === "timestamp";

function numberConversion(
  before: MappedColumn,
  after: MappedColumn,
  dialect: Dialect,
): Conversion {
  const unknown: Conversion = { kind: "unknown", needsCast: true };
  if (before.type === "money" || after.type === "money") return unknown;
  const [from, to] = [before, after].map((each) => kindOf(each, dialect));
  // A dialect without a type for exact numbers keeps them as text.
  const [wasText, isText] = [before, after].map(
    ({ type }) => dialect.columnType(type)?.kind === "text",
  );
  const bitsOf = ({ type }: Column): number => dialect.columnType(type)!.bits!;
  const digitsOf = (column: MappedColumn): number =>
    kindOf(column, dialect) === "integer"
      ? 0
      : (column.scale ??
        (column.precision && /^dec|^num/.test(column.type) ? 0 : Infinity));
  const digits = digitsOf(after);
  const isRounded = from === "float" || digitsOf(before) > digits;
  if ((isText && isRounded) || (wasText && after.isArray)) return unknown;

  let bounds = boundsOf(after, dialect);
  if (to === "float") {
    if (digitsOf(before) > 0)
      return {
        kind:
          from === "float" &&
          bitsOf(before) <= bitsOf(after) &&
          digitsOf(before) <= digits
            ? "exact"
            : "rounding",
      };
    const limit = 2n ** (bitsOf(after) === 32 ? 24n : 53n) + 1n;
    bounds = [-limit, limit];
  }
  const old = boundsOf(before, dialect);
  const fits = !bounds || (old && old[0] >= bounds[0] && old[1] <= bounds[1]);
  const misfit = fits || after.isArray ? undefined : outside(bounds!, dialect);
  // Under type affinity, a column of decimals keeps them as floats.
  const isFloated =
    wasText && !isText && to === "decimal" && dialect.abilities.hasTypeAffinity;
  if (!isRounded && !isFloated)
    return {
      kind: fits ? "exact" : "checked",
      misfit,
      needsCast: wasText && !isText,
    };
  const exact = (sql: string): string =>
    dialect.alterations.typed(sql, { ...before, type: "numeric" });
  return {
    kind: "rounding",
    misfit,
    rounded:
      digits === Infinity || after.isArray || isFloated
        ? undefined
        : (sql) => `ROUND(${exact(sql)}, ${digits})`,
  };
}

function timeConversion(
  before: Column,
  after: Column,
  dialect: Dialect,
): Conversion | undefined {
  const [from, to] = [before, after].map(({ type }) =>
    dialect.columnType(type)!,
  );
  // A time without a zone could mean any.
  if (from!.hasZone !== to!.hasZone) return undefined;
  if (from!.kind === "date" && to!.kind === "timestamp")
    return { kind: "exact" };
  if (from!.kind === "timestamp" && to!.kind === "date")
    return {
      kind: "rounding",
      rounded: after.isArray ? undefined : (sql) => `DATE(${sql})`,
    };
  if (from!.kind !== to!.kind) return undefined;
  const usual = dialect.abilities.timestampPrecision;
  const isCut =
    usual !== undefined &&
    (after.precision ?? usual) < (before.precision ?? usual);
  return { kind: isCut ? "rounding" : "exact" };
}

/** The type for a message, where two may be stored alike. */
export const typeOf = (column: MappedColumn, dialect: Dialect): string =>
  column.enum
    ? `${column.enum.name ?? kindOf(column, dialect)}${column.isArray ? "[]" : ""}`
    : column.holds
      ? `${column.declaredType} (${column.holds})`
      : column.declaredType;
