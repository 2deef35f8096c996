// Describes the values in JSON columns to the engine, which has no schema to ask.
import {
  isDecimalScalar,
  scalarMapping,
  type PresetContext,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import { optionsOrNothing, thunk, type Expression } from "@schemawright/emit";
import { possibleTypes } from "@schemawright/mapping";
import {
  fieldEntries,
  rootTypesOf,
  typeNamed,
  typeText,
  type Field,
} from "@schemawright/schema";
import { isHidden } from "../expansion/apiTables";
import { isGuarded } from "../expansion/guardUses";
import type { ApiTable } from "../expansion/plan";

/** A server keeps the built-in scalars as they are, whatever type an option gives them. */
const BUILT_IN_KINDS = {
  ID: "id",
  String: "text",
  Int: "int",
  Float: "number",
  Boolean: "boolean",
};

const KINDS_BY_TYPE = {
  string: "text",
  number: "number",
  boolean: "boolean",
  bigint: "bigint",
  Date: "date",
  Uint8Array: "bytes",
};

function scalarKind(name: string, { options }: PresetContext): string {
  const kind =
    own(BUILT_IN_KINDS, name) ??
    own(KINDS_BY_TYPE, String(scalarMapping(name, options.scalars))) ??
    "any";
  return kind === "text" && isDecimalScalar(name) ? "decimal" : kind;
}

function jsonType(
  field: Field,
  context: PresetContext,
): { type: string } & Record<string, Expression> {
  const { model } = context;
  const definition = typeNamed(model, field.type);
  const of = (kind: string) => typeText({ ...field, type: kind });
  if (!definition || definition.type === "Scalar")
    return { type: of(scalarKind(field.type, context)) };
  if (definition.type === "Enum")
    return { type: of("enum"), values: [...definition.fields] };
  const isObject = definition.type === "Object";
  const roots = Object.values(rootTypesOf(model));
  const classes = (isObject ? [field.type] : possibleTypes(field.type, model))
    .filter((name) => !roots.includes(name))
    .flatMap((name) => context.symbolOf(name) ?? []);
  return classes.length === 0
    ? { type: of("any") }
    : { type: of(isObject ? "object" : "union"), classes: thunk(classes) };
}

/** The option `json` of a table. A column that takes any JSON needs no entry. */
export function jsonColumnTypes(
  { columns }: ApiTable,
  context: PresetContext,
): Expression {
  const entries = columns
    .filter(({ isJson }) => isJson)
    .map(({ name, field }) => [name, jsonType(field, context)] as const)
    .filter(([, { type }]) => !type.startsWith("any"));
  return optionsOrNothing(Object.fromEntries(entries));
}

/** The option `members` of a type whose objects are stored as JSON. A field with arguments is a resolver's, and is not stored. */
export function memberTypes(name: string, context: PresetContext): Expression {
  const { model, options } = context;
  const isKeptBack = (key: string) =>
    isHidden(model, options, name, key) ||
    isGuarded(model, options, name, key) ||
    isGuarded(model, options, name);
  return Object.fromEntries(
    fieldEntries(model[name]!)
      .filter(([, { args }]) => !args)
      .map(([key, field]) => [
        key,
        { ...jsonType(field, context), isHidden: isKeptBack(key) || undefined },
      ]),
  );
}
