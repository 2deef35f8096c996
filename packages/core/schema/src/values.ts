import { isRecord, mapValues } from "@schemawright/diagnostics";
import type { Arguments, PlainValue, Value } from "./model";

type Tag = "$enum" | "$number" | "$block";

/** The text of a value that has the given tag. */
export function tagged(value: Value, tag: Tag): string | undefined {
  return isRecord(value)
    ? (value as Partial<Record<Tag, string>>)[tag]
    : undefined;
}

/** Removes the tags: an enum value becomes its name, and an integer past 2^53 a bigint. */
export function plainValue(value: Value): PlainValue {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(plainValue);
  const digits = tagged(value, "$number");
  if (digits !== undefined) {
    return /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits))
      ? BigInt(digits)
      : Number(digits);
  }
  return (
    tagged(value, "$enum") ?? tagged(value, "$block") ?? plainArguments(value)
  );
}

export function plainArguments(args: Arguments): Record<string, PlainValue> {
  return mapValues(args, plainValue);
}

/** A number stays plain when JSON writes it back with the same digits. */
export function numberValue(digits: string): Value {
  const number = Number(digits);
  const isExact =
    String(number) === digits &&
    (Number.isSafeInteger(number) || /[.e]/.test(digits));
  return isExact ? number : { $number: digits };
}

/** A value as a GraphQL literal on one line. */
export function valueText(value: Value): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  const block = tagged(value, "$block");
  if (block !== undefined) return JSON.stringify(block);
  const entries = (): string[] =>
    Object.entries(value).map(([name, item]) => `${name}: ${valueText(item)}`);
  return (
    tagged(value, "$enum") ??
    tagged(value, "$number") ??
    `{${entries().join(", ")}}`
  );
}
