import { didYouMean, fail, own, setOwn } from "@schemawright/diagnostics";
import { directiveUses } from "./directiveUses";
import type {
  Annotated,
  Field,
  Model,
  Operation,
  PlainValue,
  TypeDefinition,
  TypeKind,
  TypeReference,
} from "./model";
import { TYPE_SHAPES } from "./modelShape";
import { plainArguments, plainValue } from "./values";

export interface PlainDirective {
  name: string;
  args: Record<string, PlainValue>;
}

export interface PlainField extends TypeReference {
  name: string;
  description?: string;
  directives: PlainDirective[];
  args: PlainField[];
  defaultValue?: PlainValue;
}

type TypeOfKind<Kind extends TypeKind> = Extract<
  TypeDefinition,
  { type: Kind }
>;

export type TypesByKind = {
  [Kind in TypeKind]: Record<string, TypeOfKind<Kind>>;
};

/** The types of a model with their names, in source order. */
export function typesOf(model: Model): [name: string, type: TypeDefinition][] {
  return Object.keys(model)
    .filter((name) => !name.startsWith("__"))
    .map((name) => [name, model[name]!]);
}

/** The type of that name, or undefined for a built-in or unknown one. */
export function typeNamed(
  model: Model,
  name: string,
): TypeDefinition | undefined {
  return name.startsWith("__") ? undefined : own(model, name);
}

/** The model's own type of that name, to read or to change. Throws if there is none, or if it is not of `kind`. */
export function typeIn<Kind extends TypeKind = TypeKind>(
  model: Model,
  name: string,
  kind?: Kind,
): TypeOfKind<Kind> {
  const type =
    typeNamed(model, name) ??
    fail("unknown-type", `The model has no type "${name}".`, {
      fix: didYouMean(name, Object.keys(filteredSchema(model))),
    });
  if (kind !== undefined && type.type !== kind)
    fail("unknown-type", `"${name}" is of the kind ${type.type}, not ${kind}.`);
  return type as TypeOfKind<Kind>;
}

/** The model without the keys that start with `__`. */
export function filteredSchema(model: Model): Record<string, TypeDefinition> {
  return Object.fromEntries(typesOf(model));
}

/** The types grouped under `Object`, `Enum` and so on. A kind with no type has an empty group. */
export function schemaByType(model: Model): TypesByKind {
  const groups: Record<string, Record<string, TypeDefinition>> = {};
  for (const [name, type] of typesOf(model))
    setOwn((groups[type.type] ??= {}), name, type);
  // An empty group is not enumerable, so that a loop over the groups meets only the kinds that the model has.
  for (const kind of Object.keys(TYPE_SHAPES))
    if (!groups[kind])
      Object.defineProperty(groups, kind, {
        value: {},
        writable: true,
        configurable: true,
      });
  return groups as TypesByKind;
}

/** Every directive on a type or member, repeats included, in order and with plain values. */
export function directivesOf(owner: Annotated): PlainDirective[] {
  return directiveUses(owner).map(({ name, args }) => ({
    name,
    args: plainArguments(args),
  }));
}

/** The fields of a type as stored. Enums, unions and scalars have none. */
export function fieldMap(
  type: TypeDefinition,
): Readonly<Record<string, Field>> {
  return "fields" in type && !Array.isArray(type.fields) ? type.fields : {};
}

export function fieldEntries(
  type: TypeDefinition,
): [name: string, field: Field][] {
  const fields = fieldMap(type);
  // `Object.entries` is slow on an object that has gained its keys one by one.
  return Object.keys(fields).map((name) => [name, fields[name]!]);
}

/** The fields of a type, with their names and with plain values. */
export function fieldsOf(type: TypeDefinition): PlainField[] {
  return fieldEntries(type).map(plainField);
}

function plainField([name, field]: [string, Field]): PlainField {
  const { type, isNullable, isList, itemsNullable, description, defaultValue } =
    field;
  return {
    name,
    type,
    isNullable,
    isList,
    ...(itemsNullable && { itemsNullable }),
    ...(description !== undefined && { description }),
    directives: directivesOf(field),
    args: Object.entries(field.args ?? {}).map(plainField),
    ...(defaultValue !== undefined && {
      defaultValue: plainValue(defaultValue),
    }),
  };
}

/** The interfaces that a type names. */
export function interfacesOf(type: TypeDefinition): string[] {
  return ("implements" in type && type.implements) || [];
}

/** The names of the root types, from the schema block or else by convention. */
export function rootTypesOf(model: Model): Partial<Record<Operation, string>> {
  const block = model.__schemaDefinition;
  const roots: Partial<Record<Operation, string>> = {};
  const conventional = {
    query: "Query",
    mutation: "Mutation",
    subscription: "Subscription",
  };
  for (const [operation, name] of Object.entries(conventional) as [
    Operation,
    string,
  ][]) {
    const isImplied =
      (!block || block.isExtension) &&
      typeNamed(model, name)?.type === "Object";
    const root =
      block?.operations[operation]?.type ?? (isImplied ? name : undefined);
    if (root !== undefined) roots[operation] = root;
  }
  return roots;
}
