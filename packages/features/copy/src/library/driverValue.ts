import type { Column } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { itemText } from "../values/arrays";
import type { Value } from "../values/value";

/** Where a column has no zone, drivers write the local time, unless they are given another. */
function timeText(date: Date, column: Column, target: Database): string {
  const { timezone = "local" } = target.source.options as { timezone?: string };
  const [, sign, hours = 0, minutes = 0] =
    /^([+-])(\d\d):?(\d\d)$/.exec(timezone) ?? [];
  const isInstant = target.dialect.columnType(column.type)?.hasZone;
  const offset = isInstant
    ? 0
    : timezone === "local"
      ? -date.getTimezoneOffset()
      : (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const shifted = new Date(date.getTime() + offset * 60_000);
  return shifted.toISOString().replace("T", " ").slice(0, -1);
}

/** What TypeORM would hand its driver, as the value that the driver would make of it. */
export function driverValue(
  value: unknown,
  column: Column,
  target: Database,
): Value {
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean" || Number.isSafeInteger(value))
    return BigInt(value as number);
  if (value instanceof Date) return timeText(value, column, target);
  if (typeof value !== "object" || value instanceof Uint8Array)
    return value as Value;
  if (!Array.isArray(value) || !column.isArray) return JSON.stringify(value);
  const items = value.map((item: unknown) => {
    const inner = driverValue(item, column, target);
    if (inner === null) return "NULL";
    return Array.isArray(item) ? inner : itemText(inner);
  });
  return `{${items}}`;
}
