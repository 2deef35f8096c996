import {
  isRecord,
  limits,
  own,
  type Location,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  cast,
  construct,
  globalSymbol,
  member,
  type Expression,
} from "@schemawright/emit";
import {
  locate,
  nullability,
  plainValue,
  tagged,
  typeNamed,
  valueText,
  type Field,
  type InputType,
  type Value,
} from "@schemawright/schema";
import { parseIsoDate } from "./isoDate";
import { scalarMapping } from "./scalars";
import type { TypeTable } from "./typeTable";

/** Why a default has no initialiser. */
class Unfit extends Error {}

interface Coercion {
  table: TypeTable;
  /** Told of what the code has beyond the literal, which can grow exponentially with nested defaults. */
  count(...copied: unknown[]): void;
}

/** A field's default as code, coerced as GraphQL would. One that cannot be written gets a warning. */
export function initializerOf(
  field: Field,
  path: ObjectPath,
  table: TypeTable,
): Expression {
  if (field.defaultValue === undefined) return undefined;
  const where = (): Location => locate(table.model, [...path, "defaultValue"]);
  const count = (...copied: unknown[]): void => {
    for (const each of copied)
      table.members.add(table.members.weigh(each), where);
  };
  try {
    return coerce(
      field.defaultValue,
      field.type,
      nullability(field),
      { table, count },
      0,
    );
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    table.report.warning(
      "invalid-default",
      `The default of ${String(path.at(-1))} is left out: ${error.message}.`,
      { location: where() },
    );
    return undefined;
  }
}

function coerce(
  value: Value,
  name: string,
  levels: readonly boolean[],
  coercion: Coercion,
  depth: number,
): Expression {
  const { table } = coercion;
  if (depth > limits.nesting)
    throw new Unfit(
      `it refers to itself, or passes the nesting limit of ${limits.nesting} levels`,
    );
  if (value === null) {
    if (!levels[0]) throw new Unfit("null is given for a non-null type");
    return null;
  }
  if (levels.length > 1) {
    // A single value stands for a list of one.
    if (!Array.isArray(value)) coercion.count(null);
    return (Array.isArray(value) ? value : [value]).map((item) =>
      coerce(item, name, levels.slice(1), coercion, depth + 1),
    );
  }
  const type = typeNamed(table.model, name);
  const symbol = table.symbolOf(name);
  if (symbol) coercion.count(name);
  if (type?.type === "Enum") {
    // A hand-written model has no tags.
    const key = tagged(value, "$enum") ?? value;
    if (typeof key === "string" && type.fields.includes(key))
      return member(symbol!, key);
  } else if (type?.type === "Input") {
    if (isRecord(plainValue(value)))
      return coerceObject(
        value as Record<string, Value>,
        name,
        type,
        coercion,
        depth,
      );
  } else if (!type || type.type === "Scalar") {
    const coerced = coerceScalar(value, name, table);
    if (coerced !== undefined) return coerced;
  }
  throw new Unfit(`${valueText(value)} is not a value of ${name}`);
}

function coerceObject(
  value: Record<string, Value>,
  name: string,
  type: InputType,
  coercion: Coercion,
  depth: number,
): Expression {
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
    ([key, field]): [string, Expression][] => {
      const given = Object.hasOwn(value, key) ? value[key] : field.defaultValue;
      if (given !== undefined && !Object.hasOwn(value, key))
        coercion.count(key, given);
      if (given !== undefined)
        return [
          [
            key,
            coerce(given, field.type, nullability(field), coercion, depth + 1),
          ],
        ];
      if (!field.isNullable)
        throw new Unfit(`the required field ${name}.${key} is missing`);
      return [];
    },
  );
  const literal = Object.fromEntries(entries);
  // A literal lacks the members of a base class, and has those of `Object` under the wrong type.
  const needsCast =
    type.extends !== undefined ||
    Object.keys(type.fields).some(
      (key) => key in literal && !Object.hasOwn(literal, key),
    );
  return needsCast
    ? cast(cast(literal, "unknown"), coercion.table.namedType(name))
    : literal;
}

function coerceScalar(
  value: Value,
  name: string,
  table: TypeTable,
): Expression {
  const plain = plainValue(value);
  const mapping = table.symbolOf(name)
    ? undefined
    : (scalarMapping(name, table.options.scalars) ?? "unknown");
  const digits =
    typeof plain === "number" || typeof plain === "bigint"
      ? valueText(value)
      : undefined;
  const text =
    typeof plain === "string" && tagged(value, "$enum") === undefined
      ? plain
      : undefined;
  switch (mapping) {
    case "unknown":
    case "any":
      return plain;
    case "boolean":
      return typeof plain === "boolean" ? plain : undefined;
    case "string":
      return text ?? (name === "String" ? undefined : digits);
    case "number":
      return digits === undefined || (name === "Int" && !/^-?\d+$/.test(digits))
        ? undefined
        : Number(digits);
    case "bigint":
      return /^-?\d+$/.test(text ?? digits ?? "")
        ? BigInt((text ?? digits)!)
        : undefined;
    case "Date": {
      const moment = typeof plain === "number" ? plain : text;
      return moment === undefined ||
        (typeof moment === "string"
          ? !parseIsoDate(moment)
          : Number.isNaN(new Date(moment).getTime()))
        ? undefined
        : construct(globalSymbol("Date"), moment);
    }
    default:
      throw new Unfit(
        `there is no known way to make the type of ${name} from a literal`,
      );
  }
}
