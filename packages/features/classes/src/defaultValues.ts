import type { Location, ObjectPath } from "@schemawright/diagnostics";
import {
  cast,
  construct,
  globalSymbol,
  member,
  type Expression,
} from "@schemawright/emit";
import {
  locate,
  plainValue,
  tagged,
  valueText,
  type Field,
  type InputType,
  type Value,
} from "@schemawright/schema";
import { coerceValue, Unfit, type Coercion } from "./coerceValue";
import { parseIsoDate } from "./isoDate";
import { scalarMapping } from "./scalars";
import type { TypeTable } from "./typeTable";

/** A field's default as code, coerced as GraphQL would. One that cannot be written gets a warning. */
export function initializerOf(
  field: Field,
  path: ObjectPath,
  table: TypeTable,
): Expression {
  if (field.defaultValue === undefined) return undefined;
  const where = (): Location => locate(table.model, [...path, "defaultValue"]);
  try {
    return coerceValue(field.defaultValue, field, toCode(table, where));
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

function toCode(table: TypeTable, where: () => Location): Coercion<Expression> {
  const { model, members } = table;
  const count = (...copied: unknown[]): void => {
    for (const each of copied) members.add(members.weigh(each), where);
  };
  return {
    model,
    count,
    scalar: (value, name) => coerceScalar(value, name, table),
    enumValue(value, name, type) {
      count(name);
      // A hand-written model has no tags.
      const key = tagged(value, "$enum") ?? value;
      if (typeof key !== "string" || !type.fields.includes(key))
        return undefined;
      const symbol = table.symbolOf(name)!;
      // An enum from the imports map is whatever its author made it.
      return table.options.enums === "union" && symbol.module === undefined
        ? key
        : member(symbol, key);
    },
    object(literal, name) {
      count(name);
      const type = model[name] as InputType;
      // A literal lacks the members of a base class, and has those of `Object` under the wrong type.
      const needsCast =
        type.extends !== undefined ||
        Object.keys(type.fields).some(
          (key) => key in literal && !Object.hasOwn(literal, key),
        );
      return needsCast
        ? cast(cast(literal, "unknown"), table.namedType(name))
        : literal;
    },
  };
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
