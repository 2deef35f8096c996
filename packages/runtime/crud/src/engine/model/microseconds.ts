// A Date holds milliseconds, and a key that has more would name another row, or none. The rest is kept beside it.
import type { Field } from "./tables";

const rests = new WeakMap<Date, number>();

export const microsecondsOf = (value: unknown): number =>
  (value instanceof Date && rests.get(value)) || 0;

export function withMicroseconds<Value>(value: Value, rest: unknown): Value {
  if (value instanceof Date && Number(rest) > 0) rests.set(value, Number(rest));
  return value;
}

export function exactIso(date: Date): string {
  const rest = microsecondsOf(date);
  return date
    .toISOString()
    .replace("Z", rest ? `${String(rest).padStart(3, "0")}Z` : "Z");
}

/** Whether a column holds a time that names a row: its own, or one that it refers to. */
export const isTimeKey = ({ kind, column }: Field): boolean =>
  kind === "timestamp" &&
  (column.isPrimary || column.referencedColumn !== undefined);
