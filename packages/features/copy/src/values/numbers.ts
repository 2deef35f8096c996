import { plainNumber, type Column } from "@schemawright/sql";
import { misfit, type Present } from "./value";

/** A number with no exponent and no zeros to spare, so that equal ones are equal as text. */
export function exactNumber(value: Present): string {
  const text = plainNumber(value) ?? misfit("it is no finite number");
  return /^[+-]?0\d/.test(String(value))
    ? misfit("it would lose the zeros at its start")
    : text;
}

export function toInteger(
  value: Present,
  [least, greatest]: [bigint, bigint],
): bigint {
  const text = typeof value === "bigint" ? value : exactNumber(value);
  if (String(text).includes(".")) misfit("it has a fraction");
  const integer = BigInt(text);
  return integer < least || integer > greatest
    ? misfit("it is out of range")
    : integer;
}

/** A server would round it without a word. */
export function toDecimal(
  value: Present,
  { precision, scale = 0 }: Pick<Column, "precision" | "scale">,
): string {
  const text = exactNumber(value);
  if (precision === undefined) return typeof value === "string" ? value : text;
  const [whole, fraction = ""] = text.replace(/^-?0?/, "").split(".");
  if (
    fraction.length > Math.max(0, scale) ||
    (scale < 0 && whole && !whole.endsWith("0".repeat(-scale)))
  )
    misfit("it would be rounded");
  if (whole!.length > Math.max(0, precision - scale))
    misfit("it is out of range");
  return text;
}

export const isNotFinite = (value: Present): boolean =>
  typeof value !== "object" && /^(NaN|-?Infinity)$/.test(String(value));

export function toDouble(value: Present): number {
  if (typeof value === "number" || isNotFinite(value)) return Number(value);
  const text = exactNumber(value);
  const double = Number(text);
  return Number.isFinite(double) && exactNumber(double) === text
    ? double
    : misfit("it would be rounded");
}

/** The number with the fewest digits that means this one in 32 bits: 0.1, and not 0.10000000149. */
export function shortestSingle(value: number): number {
  const single = Math.fround(value);
  for (let digits = 1; digits < 10 && single !== 0; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short;
  }
  return single;
}
