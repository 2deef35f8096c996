import type { EntityMetadata, ObjectLiteral } from "typeorm";
import { exactIso } from "./microseconds";
import type { Field, Link, Table } from "./tables";

export const isRecord = (value: unknown): value is ObjectLiteral =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Date) &&
  !(value instanceof Uint8Array);

export function valueAt(
  object: ObjectLiteral,
  path: readonly string[],
): unknown {
  let value = object;
  for (const name of path) value = value?.[name];
  return value;
}

export function setValueAt(
  object: ObjectLiteral,
  path: readonly string[],
  value: unknown,
): void {
  let holder = object;
  for (let index = 0; index < path.length - 1; index++)
    holder = holder[path[index]!] ??= {};
  holder[path.at(-1)!] = value;
}

/** Makes the embedded objects on the way, each of its class. */
export function setField(
  entity: ObjectLiteral,
  { column }: Field,
  value: unknown,
): void {
  if (column.embeddedMetadata) column.setEntityValue(entity, value);
  else entity[column.propertyName] = value;
}

/** What is linked, without starting the query of a lazy relation. */
export const linkedValue = (entity: ObjectLiteral, link: Link): unknown =>
  link.relation.getEntityValue(entity);

/** Gives the entity these values and no others: a class's initializers must not overwrite what a row has. */
export function entityWithOnly(
  table: Table,
  values: ReadonlyMap<Field, unknown>,
): ObjectLiteral {
  const entity = entityWith(table, values);
  for (const field of table.fields.values())
    if (!values.has(field) && valueAt(entity, field.path) !== undefined)
      setField(entity, field, undefined);
  for (const link of table.links.values())
    if (linkedValue(entity, link) !== undefined)
      setValueAt(entity, link.name.split("."), undefined);
  return entity;
}

/** In single-table inheritance, a row has the listeners of its own class. The parent's list has those of all its children. */
export const ownMetadata = (
  { metadata }: Table,
  entity: ObjectLiteral,
): EntityMetadata =>
  metadata.childEntityMetadatas.find(
    ({ target }) => target === entity.constructor,
  ) ?? metadata;

export function entityWith(
  table: Table,
  values: ReadonlyMap<Field, unknown>,
): ObjectLiteral {
  const entity = table.metadata.create() as ObjectLiteral;
  for (const [field, value] of values) setField(entity, field, value);
  return entity;
}

export function definedValues(
  table: Table,
  item: ObjectLiteral,
): Map<Field, unknown> {
  const values = new Map<Field, unknown>();
  for (const field of table.fields.values()) {
    const value = valueAt(item, field.path);
    if (value !== undefined) values.set(field, value);
  }
  return values;
}

/** The values of the key, in order. */
export type Key = readonly unknown[];

export const keyPartIn = (field: Field, item: ObjectLiteral): unknown =>
  field.isProperty
    ? valueAt(item, field.path)
    : field.column.getEntityValue(item);

export function keyIn(table: Table, item: ObjectLiteral): Key | undefined {
  const key = table.key.map((field) => keyPartIn(field, item));
  return key.length > 0 && key.every((part) => part != null) ? key : undefined;
}

export function objectOfKey(table: Table, key: Key): ObjectLiteral {
  const object = {};
  table.key.forEach((field, index) =>
    setValueAt(object, field.path, key[index]),
  );
  return object;
}

/** Whether the item only points at a row. */
export function isOnlyKey(table: Table, item: ObjectLiteral): boolean {
  return (
    keyIn(table, item) !== undefined &&
    [...definedValues(table, item).keys()].every(
      ({ column }) => column.isPrimary,
    ) &&
    [...table.links.values()].every(
      (link) => linkedValue(item, link) === undefined,
    )
  );
}

export function textOf(value: unknown): string {
  if (value instanceof Date) return exactIso(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  return String(value);
}

/** The same for equal values, though a driver gives `1` on one side of a relation and `"1"` on the other. */
export const identityOf = (values: readonly unknown[]): string =>
  values.length === 1 ? textOf(values[0]) : JSON.stringify(values.map(textOf));

/** The frameworks' input classes may have a key for what was not sent. */
export const givenEntries = (input: object): [string, unknown][] =>
  Object.entries(input).filter(([, value]) => value !== undefined);
