// A time is shown to the millisecond, and may be stored to the microsecond. A client can only ask by what it was shown.
import { microsecondsOf } from "../model/microseconds";
import type { Field } from "../model/tables";
import {
  allOf,
  anyOf,
  compare,
  equalsAny,
  type Comparison,
  type Condition,
} from "./conditions";

const isRounded = ({ kind }: Field, value: unknown): value is Date =>
  kind === "timestamp" && value instanceof Date && !microsecondsOf(value);

/** Compares with all that lies from `from` up to `until`, as with one value. */
export function compareSpan(
  field: Field,
  operator: Comparison,
  from: unknown,
  until: unknown,
): Condition {
  return {
    "=": allOf(compare(field, ">=", from), compare(field, "<", until)),
    "<": compare(field, "<", from),
    "<=": compare(field, "<", until),
    ">": compare(field, ">=", until),
    ">=": compare(field, ">=", from),
  }[operator];
}

export const compareAsShown = (
  field: Field,
  operator: Comparison,
  value: unknown,
): Condition =>
  isRounded(field, value)
    ? compareSpan(field, operator, value, new Date(value.getTime() + 1))
    : compare(field, operator, value);

export const amongAsShown = (
  field: Field,
  values: readonly unknown[],
): Condition =>
  values.some((value) => isRounded(field, value))
    ? anyOf(...values.map((value) => compareAsShown(field, "=", value)))
    : equalsAny(field, values);

/** MySQL's date of zeros is shown as null too. To a scope and to a soft deletion, it stays a value. */
export const isNullAsShown = (field: Field): Condition => ({
  kind: "isNull",
  field,
  orZeroDate: true,
});
