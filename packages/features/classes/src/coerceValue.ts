// GraphQL's coercion of a literal to an input type, for field defaults and for the arguments of directives.

import { isRecord, limits, own } from "@schemawright/diagnostics";
import {
  nullability,
  plainValue,
  typeNamed,
  valueText,
  type EnumType,
  type InputType,
  type Model,
  type TypeReference,
  type Value,
} from "@schemawright/schema";

/** Says why a literal is no value of its type. */
export class Unfit extends Error {}

export type Coerced<Item> = Item | null | Coerced<Item>[];

/** What to make of the named types. Undefined means that the value does not fit. */
export interface Coercion<Item> {
  model: Model;
  scalar(value: Value, name: string): Item | undefined;
  enumValue(value: Value, name: string, type: EnumType): Item | undefined;
  object(
    fields: Record<string, Coerced<Item>>,
    name: string,
    written: Record<string, Value>,
  ): Item;
  /** Is told of what the result has beyond the literal, which can grow exponentially with nested defaults. */
  count(...copied: unknown[]): void;
}

/** Fills in the defaults of input fields, and makes a single value a list of one. Throws `Unfit`. */
export function coerceValue<Item>(
  literal: Value,
  reference: TypeReference,
  coercion: Coercion<Item>,
): Coerced<Item> {
  return coerce(literal, reference.type, nullability(reference), coercion, 0);
}

function coerce<Item>(
  value: Value,
  name: string,
  levels: readonly boolean[],
  coercion: Coercion<Item>,
  depth: number,
): Coerced<Item> {
  if (depth > limits.nesting)
    throw new Unfit(
      `it refers to itself, or passes the nesting limit of ${limits.nesting} levels`,
    );
  if (value === null) {
    if (!levels[0]) throw new Unfit("null is given for a non-null type");
    return null;
  }
  if (levels.length > 1) {
    if (!Array.isArray(value)) coercion.count(null);
    return (Array.isArray(value) ? value : [value]).map((item) =>
      coerce(item, name, levels.slice(1), coercion, depth + 1),
    );
  }
  const type = typeNamed(coercion.model, name);
  let item: Item | undefined;
  if (!type || type.type === "Scalar") item = coercion.scalar(value, name);
  else if (type.type === "Enum") item = coercion.enumValue(value, name, type);
  else if (type.type === "Input" && isRecord(plainValue(value)))
    item = coerceObject(
      value as Record<string, Value>,
      name,
      type,
      coercion,
      depth,
    );
  if (item !== undefined) return item;
  throw new Unfit(`${valueText(value)} is not a value of ${name}`);
}

function coerceObject<Item>(
  value: Record<string, Value>,
  name: string,
  type: InputType,
  coercion: Coercion<Item>,
  depth: number,
): Item {
  const stranger = Object.keys(value).find(
    (key) => !Object.hasOwn(type.fields, key),
  );
  if (stranger !== undefined)
    throw new Unfit(`${name} has no field "${stranger}"`);
  if (
    own(type.directives, "oneOf") &&
    (Object.keys(value).length !== 1 || Object.values(value)[0] === null)
  ) {
    throw new Unfit(`${name} takes exactly one field, which is not null`);
  }
  const entries = Object.entries(type.fields).flatMap(
    ([key, field]): [string, Coerced<Item>][] => {
      const isWritten = Object.hasOwn(value, key);
      const given = isWritten ? value[key] : field.defaultValue;
      if (given === undefined) {
        if (field.isNullable) return [];
        throw new Unfit(`the required field ${name}.${key} is missing`);
      }
      if (!isWritten) coercion.count(key, given);
      const levels = nullability(field);
      return [[key, coerce(given, field.type, levels, coercion, depth + 1)]];
    },
  );
  return coercion.object(Object.fromEntries(entries), name, value);
}
