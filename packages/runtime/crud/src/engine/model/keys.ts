import { isRecord, type Key } from "./entities";
import type { Field, Table } from "./tables";
import { readValue } from "./values";

/** Undefined unless there is a fitting value for each part of the table's key. */
export function readKey(
  { key }: Table,
  parts: readonly unknown[],
): Key | undefined {
  if (parts.length !== key.length) return undefined;
  const values = key.map((field, index) =>
    parts[index] == null ? undefined : readValue(field, parts[index]),
  );
  return values.includes(undefined) ? undefined : values;
}

/** The `Date` scalar gives midnight in UTC, which TypeORM would take for the local day. */
export const forField = ({ kind }: Field, value: unknown): unknown =>
  kind === "date" && value instanceof Date
    ? value.toISOString().slice(0, 10)
    : value;

/** Undefined if no row can have it. */
export const keyOfArgument = (table: Table, id: unknown): Key | undefined =>
  readKey(
    table,
    table.key.map((field) =>
      forField(
        field,
        table.key.length > 1 && isRecord(id) ? id[field.name] : id,
      ),
    ),
  );
