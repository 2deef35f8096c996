// Rows are shared in memory, and a response writes each out wherever it stands. So its size is estimated before it is built.
import { checkLimit } from "../limits";
import type { Field } from "../model/tables";
import { isWithheldFromSome } from "../rules/fieldRules";
import type { Session } from "../session";
import type { Measure, Measured, Selection } from "./rows";

/** What a key takes with its quotes, its colon and its comma. */
export const keyBytes = (key: string): number => key.length + 4;

const NOT_ONE_BYTE = /[^ !#-[\]-~]/;

/** The bytes of a text in JSON, where a control character takes up to six. */
function textBytes(text: string): number {
  if (!NOT_ONE_BYTE.test(text)) return text.length + 2;
  let size = Buffer.byteLength(text) + 2;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34 || code === 92 || (code >= 8 && code <= 13 && code !== 11))
      size += 1;
    else if (code < 32) size += 5;
  }
  return size;
}

/** Roughly the length of a stored value in JSON. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return textBytes(value);
  if (typeof value !== "object" || value === null) return 8;
  if (value instanceof Date) return 26;
  if (value instanceof Uint8Array) return (value.length * 4) / 3;
  let size = 0;
  // JSON may be nested deeper than the stack.
  const left: unknown[] = [value];
  while (left.length > 0) {
    const next = left.pop();
    if (Array.isArray(next)) {
      size += 2;
      for (const item of next) left.push(item);
    } else if (isPlainObject(next))
      for (const [key, member] of Object.entries(next)) {
        size += textBytes(key) + 2;
        left.push(member);
      }
    else size += isLeaf(next) ? sizeOf(next) : 32;
  }
  return size;
}

export const isPlainObject = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

const isLeaf = (value: unknown): boolean =>
  typeof value !== "object" ||
  value === null ||
  value instanceof Date ||
  value instanceof Uint8Array;

/** Whoever can move a response up to the limit learns its size. So a value that is kept from them counts only in such steps. */
export const STEP = 256;

export const inSteps = (size: number): number => Math.ceil(size / STEP) * STEP;

/** For a response that shows each field once, under its own name. */
function eachOnce({ table, fields }: Selection): Measure {
  const list: Field[] = [...fields];
  const isWithheld = list.map(({ name }) => isWithheldFromSome(table, name));
  const keys = list.reduce((sum, { name }) => sum + keyBytes(name), 0);
  return ({ stored, uses }) =>
    uses *
    stored(list).reduce<number>(
      (sum, value, at) =>
        sum + (isWithheld[at] ? inSteps(sizeOf(value)) : sizeOf(value)),
      keys,
    );
}

export function countBytes(
  { tally, rules: { limits } }: Session,
  selection: Selection,
  rows: readonly Measured[],
): void {
  const measure = selection.measure ?? eachOnce(selection);
  for (const row of rows) {
    tally.bytes += measure(row, limits.responseBytes - tally.bytes);
    checkLimit(limits, "responseBytes", tally.bytes);
  }
}
