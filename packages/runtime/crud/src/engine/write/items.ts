import type { ObjectLiteral } from "typeorm";
import type { EntityErrorResults } from "../errors";
import {
  definedValues,
  entityWith,
  entityWithOnly,
  isRecord,
  keyPartIn,
  linkedValue,
  setField,
  valueAt,
} from "../model/entities";
import type { View } from "../model/exposure";
import { jsonTypeOf } from "../model/jsonTypes";
import { readJson } from "../model/readJson";
import {
  defaultsToZeros,
  type Field,
  type Link,
  type Table,
} from "../model/tables";
import { expectedOf, readWritten } from "../model/values";

/** Nested items that are new rows even though they have a key: since the client has said so, or has not given all of it. */
export const newItems: WeakMap<object, "said" | "presumed"> = new WeakMap();

/** Nested lists that add to a relation, and do not replace it. */
export const additions: WeakSet<object> = new WeakSet();

/** What is not mapped may still be meant for a listener, as a plain password is. */
export function copyUnmapped(
  { metadata }: Table,
  from: ObjectLiteral,
  to: ObjectLiteral,
): void {
  const mapped = [...metadata.columns, ...metadata.relations].flatMap(
    ({ propertyPath }) => [
      propertyPath.split(".")[0],
      // Where TypeORM keeps a lazy relation.
      `__${propertyPath}__`,
      `__has_${propertyPath}__`,
    ],
  );
  for (const [name, value] of Object.entries(from))
    if (value !== undefined && !mapped.includes(name)) to[name] = value;
}

/** The parts of its key that a nested item need not repeat, since they are its foreign key to the parent. */
export const keyFromParent = ({ far, isOwner, junction }: Link): Field[] =>
  isOwner || junction
    ? []
    : far.filter((field) => field.column.isPrimary && field.isProperty);

/** Whether a nested item has all that it takes to name an existing row. */
const mayExist = (link: Link, item: ObjectLiteral): boolean =>
  link.target.key.every(
    (field) =>
      keyFromParent(link).includes(field) || keyPartIn(field, item) != null,
  );

/** Makes entities of cleaned input, for validators and hooks. Only those that are new get their class's initial values. */
export function toItem(
  table: Table,
  input: ObjectLiteral,
  isNew: boolean,
): ObjectLiteral {
  const item = (isNew ? entityWith : entityWithOnly)(
    table,
    definedValues(table, input),
  );
  for (const link of table.links.values()) {
    const value: ObjectLiteral | null | undefined = input[link.name];
    const nested = (each: ObjectLiteral) =>
      toItem(link.target, each, !mayExist(link, each));
    if (value !== undefined)
      link.relation.setEntityValue(
        item,
        Array.isArray(value) ? value.map(nested) : value && nested(value),
      );
  }
  copyUnmapped(table, input, item);
  return item;
}

/** The items below one, each with its path for errors. */
export function nestedItems(
  item: ObjectLiteral,
  link: Link,
  path: string,
): [ObjectLiteral, string][] {
  const below = path ? `${path}.${link.name}` : link.name;
  return ([linkedValue(item, link) ?? []].flat() as ObjectLiteral[]).map(
    (nested, index) => [nested, link.isMany ? `${below}[${index}]` : below],
  );
}

/** Much deeper JSON could be stored, and would then overflow the stack of every response that holds it. */
const DEEPEST = 1000;

function isTooDeep(value: unknown, room: number = DEEPEST): boolean {
  if (!Array.isArray(value) && !isRecord(value)) return false;
  return (
    room === 0 || Object.values(value).some((each) => isTooDeep(each, room - 1))
  );
}

/** Gives each value that a client can set the type of its property, and reports those that do not fit. */
export function readValues(
  root: View,
  rootItem: ObjectLiteral,
): EntityErrorResults {
  const results: EntityErrorResults = {};
  function visit(view: View, item: ObjectLiteral, currentPath: string): void {
    for (const field of view.fields.values()) {
      const given = valueAt(item, field.path);
      const takesNull = field.column.isNullable || defaultsToZeros(field);
      if (given === undefined || (given === null && takesNull)) continue;
      const misfit = (property: string, expected: string) =>
        void (results[currentPath || root.table.name.toLowerCase()] ??=
          []).push({
          currentPath,
          property,
          constraints: { isOfType: `${property} must be ${expected}` },
        });
      if (field.kind === "json" && isTooDeep(given)) {
        misfit(field.name, `nested at most ${DEEPEST} deep`);
        continue;
      }
      const type = jsonTypeOf(field);
      const value =
        given === null
          ? undefined
          : type
            ? readJson(type, given, field.name, misfit)
            : readWritten(field, given);
      if (value !== undefined) setField(item, field, value);
      else if (!type || given === null) misfit(field.name, expectedOf(field));
    }
    for (const next of view.links.values())
      for (const [nested, path] of nestedItems(item, next.link, currentPath))
        visit(next.view, nested, path);
  }
  visit(root, rootItem, "");
  return results;
}

/** A property that a validator has spoken of is not reported twice. */
export function joinErrors(
  first: EntityErrorResults,
  second: EntityErrorResults,
): EntityErrorResults {
  const joined = { ...first };
  for (const [path, errors] of Object.entries(second)) {
    const known = first[path] ?? [];
    joined[path] = [
      ...known,
      ...errors.filter(({ property }) =>
        known.every((each) => each.property !== property),
      ),
    ];
  }
  return joined;
}
