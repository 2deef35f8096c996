// All of a site is made from the model that this gives, so what it lacks can appear nowhere.
import { planOf } from "@schemawright/api";
import { isRecord, own } from "@schemawright/diagnostics";
import {
  fieldEntries,
  inheritOrigins,
  interfacesOf,
  rootTypesOf,
  tagged,
  typeNamed,
  typesOf,
  type Annotated,
  type Field,
  type Model,
  type TypeDefinition,
  type Value,
} from "@schemawright/schema";
import type { Exclusion } from "./exclusion";

export interface Shown {
  model: Model;
  /** The types and `Type.field`s that need a value which is excluded. */
  incomplete: Set<string>;
}

/** In place of a value that is kept back. */
export const MASK: Value = { $enum: "…" };

const HIDING = ["hidden", "HideField", "inaccessible"];

const isMarked = (owner: Annotated | undefined, marks = HIDING): boolean =>
  marks.some((name) => own(owner?.decorators ?? owner?.directives, name));

export const isRequired = ({ isNullable, defaultValue }: Field): boolean =>
  !isNullable && defaultValue === undefined;

const fieldIn = (type: TypeDefinition | undefined, name: string) =>
  type && "fields" in type && type.type !== "Enum"
    ? own(type.fields, name)
    : undefined;

class Pruner {
  readonly incomplete = new Set<string>();

  constructor(
    readonly model: Model,
    readonly exclusion: Exclusion,
  ) {}

  hasType(name: string): boolean {
    const source = planOf(this.model)?.sources.get(name) ?? name;
    return (
      !this.exclusion.has(name) &&
      !isMarked(typeNamed(this.model, name)) &&
      (source === name || this.hasType(source))
    );
  }

  #hasValue(type: string, value: string): boolean {
    const { values } = this.model[type] as {
      values?: Record<string, Annotated>;
    };
    return (
      !this.exclusion.has(`${type}.${value}`) && !isMarked(own(values, value))
    );
  }

  #hasField(type: string, name: string): boolean {
    const { model, exclusion } = this;
    const definition = typeNamed(model, type);
    const field = fieldIn(definition, name);
    if (!field) return true;
    const isKeptBack = [type, ...interfacesOf(definition!)].filter((owner) => {
      const each = fieldIn(typeNamed(model, owner), name);
      // In a federated graph, an implementer's field stays public.
      const marks =
        owner === type
          ? HIDING
          : HIDING.filter((mark) => mark !== "inaccessible");
      return (
        each && (exclusion.has(`${owner}.${name}`) || isMarked(each, marks))
      );
    });
    if (isKeptBack.length > 0 || !this.hasType(field.type)) return false;
    // What `@crud` has made of a table or a field goes with it.
    const plan = planOf(model);
    const table = plan?.rootFields.get(`${type}.${name}`)?.table;
    if (table) return this.hasType(table.name);
    const source = plan?.sources.get(type);
    if (source === undefined || source === type) return true;
    const relation = plan!.tables
      .get(source)
      ?.relations.find(({ idsName }) => idsName === name);
    return this.#hasField(source, relation?.name ?? name);
  }

  #canShow(value: Value, type: string): boolean {
    const definition = typeNamed(this.model, type);
    if (Array.isArray(value))
      return value.every((item) => this.#canShow(item, type));
    if (definition?.type === "Enum")
      return this.#hasValue(type, tagged(value, "$enum") ?? `${value}`);
    if (definition?.type !== "Input" || !isRecord(value)) return true;
    return Object.entries(value).every(
      ([name, item]) =>
        this.#hasField(type, name) &&
        this.#canShow(item, fieldIn(definition, name)?.type ?? ""),
    );
  }

  #kept(
    owner: string,
    entries: [string, Field][],
    has: (name: string, field: Field) => boolean,
    areInputs: boolean,
  ): Record<string, Field> {
    const kept: [string, Field][] = [];
    for (const [name, field] of entries)
      if (has(name, field))
        kept.push([name, this.#field(`${owner}.${name}`, field)]);
      // The server itself lacks one that is hidden.
      else if (areInputs && isRequired(field) && !isMarked(field))
        this.incomplete.add(owner);
    return Object.fromEntries(kept);
  }

  args(owner: string, args: Record<string, Field> = {}): Record<string, Field> {
    return this.#kept(
      owner,
      Object.entries(args),
      (name, argument) =>
        !this.exclusion.has(`${owner}.${name}`) &&
        !isMarked(argument) &&
        this.hasType(argument.type),
      true,
    );
  }

  #field(id: string, field: Field): Field {
    const { args, defaultValue, type } = field;
    const isDefaultShown =
      defaultValue === undefined || this.#canShow(defaultValue, type);
    if (!args && isDefaultShown) return field;
    const copy = {
      ...field,
      ...(args && { args: this.args(id, args) }),
      ...(!isDefaultShown && { defaultValue: MASK }),
    };
    inheritOrigins(copy, [field]);
    return copy;
  }

  type(name: string, type: TypeDefinition): TypeDefinition {
    const among = (names: string[]) =>
      names.filter((each) => this.hasType(each));
    if (type.type === "Scalar") return type;
    if (type.type === "Union") return { ...type, types: among(type.types) };
    if (type.type === "Enum") {
      const fields = type.fields.filter((each) => this.#hasValue(name, each));
      if (fields.length === 0) this.incomplete.add(name);
      return { ...type, fields };
    }
    return {
      ...type,
      ...(type.type !== "Input" && { implements: among(interfacesOf(type)) }),
      fields: this.#kept(
        name,
        fieldEntries(type),
        (field) => this.#hasField(name, field),
        type.type === "Input",
      ),
    };
  }
}

/** The model without what is hidden or excluded, and without all that names it. */
export function shownModel(whole: Model, exclusion: Exclusion): Shown {
  const pruner = new Pruner(whole, exclusion);
  // Members are looked at even where their owner goes, so that no pattern seems unused.
  const types = typesOf(whole)
    .map(([name, type]) => [name, pruner.type(name, type)] as const)
    .filter(([name]) => pruner.hasType(name));
  const directives = Object.entries(whole.__directives ?? {})
    .map(
      ([name, each]) =>
        [name, { ...each, args: pruner.args(`@${name}`, each.args) }] as const,
    )
    .filter(([name]) => !exclusion.has(`@${name}`));
  const model = Object.fromEntries(types) as Model;
  model.__directives = Object.fromEntries(directives);
  model.__schemaDefinition = {
    type: "Schema",
    description: whole.__schemaDefinition?.description,
    operations: Object.fromEntries(
      Object.entries(rootTypesOf(whole))
        .filter(([, type]) => typeNamed(model, type)?.type === "Object")
        .map(([operation, type]) => [operation, { type }]),
    ),
  };
  return { model, incomplete: pruner.incomplete };
}
