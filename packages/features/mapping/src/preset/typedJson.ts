import type { PresetContext } from "@schemawright/classes";
import {
  call,
  fixedCode,
  generatedSymbol,
  thunk,
  type CodeSymbol,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import { fieldEntries, rootTypesOf, typeNamed } from "@schemawright/schema";
import { holdsAny, possibleTypes, typesInside } from "../jsonContents";

const HELPER = String.raw`
/** Stores which member of a union or interface a value is, and loads it as an instance of that class. */
export function $self(name: string, typesOf: () => object) {
  type Data = { [key: string]: unknown };
  type Shape = {
    members?: string[];
    type?: () => { prototype: object };
    fields?: { [key: string]: string };
  };
  const types = () => typesOf() as { [name: string]: Shape | undefined };
  const prototypeOf = (name: string) => types()[name]?.type?.().prototype;

  // A plain object, as older rows hold, is known by its fields if only one member has them all.
  function memberOf(value: Data, members: string[]): string | undefined {
    const keys = $Object.keys(value).filter((key) => value[key] !== undefined);
    const prototype: unknown = $Object.getPrototypeOf(value);
    const fitting = members.filter((member) =>
      keys.every((key) => key in (types()[member]?.fields ?? {})),
    );
    return (
      members.find((member) => member === value["__typename"]) ??
      members.find((member) => prototypeOf(member) === prototype) ??
      (fitting.length === 1 ? fitting[0] : undefined)
    );
  }

  function convert(value: unknown, type: string, isLoading: boolean): unknown {
    const declared = types()[type];
    if (!declared || typeof value !== "object" || value === null) return value;
    if ($Array.isArray(value))
      return value.map((item) => convert(item, type, isLoading));
    const member = declared.members
      ? memberOf(value as Data, declared.members)
      : type;
    if (member === undefined) return value;
    const [prototype, fields] = [prototypeOf(member), types()[member]?.fields];
    const copy: Data = isLoading && prototype ? $Object.create(prototype) : {};
    for (const [key, item] of $Object.entries(value))
      if (key !== "__typename" && key !== "__proto__")
        copy[key] = convert(item, fields?.[key] ?? "", isLoading);
    if (declared.members && !isLoading) copy["__typename"] = member;
    return copy;
  }

  return {
    to: (value: unknown) => convert(value, name, false),
    from: (value: unknown) => convert(value, name, true),
  };
}`;

/** JSON columns that hold a union or an interface, whose values must come back as what they were. */
export class TypedJson {
  readonly #types = new Set<string>();
  #helper: CodeSymbol | undefined;
  #table: CodeSymbol | undefined;

  constructor(readonly context: PresetContext) {}

  isNeededFor(type: string): boolean {
    const { model } = this.context;
    return holdsAny(
      type,
      model,
      (name) => possibleTypes(name, model).length > 0,
    );
  }

  transformerFor(type: string): Expression {
    const { context } = this;
    this.#helper ??= generatedSymbol(context.claimName("typedJson"));
    this.#table ??= generatedSymbol(context.claimName("jsonTypes"));
    if (!this.#types.has(type))
      for (const name of typesInside(type, context.model))
        this.#types.add(name);
    return call(this.#helper, type, thunk(this.#table));
  }

  /** The helper imports nothing and the table names classes in functions, so that both load in any cycle of imports. */
  units(): Unit[] {
    if (!this.#helper || !this.#table) return [];
    const { context } = this;
    const roots = new Set(Object.values(rootTypesOf(context.model)));
    const isListed = (name: string): boolean =>
      /^(Object|Union|Interface)$/.test(
        typeNamed(context.model, name)?.type ?? "",
      ) && !roots.has(name);
    const shapeOf = (name: string): Expression => {
      const type = context.model[name]!;
      if (type.type !== "Object")
        return { members: possibleTypes(name, context.model) };
      const fields = fieldEntries(type).map(([key, field]) => [
        key,
        field.type,
      ]);
      return {
        type: thunk(context.symbolOf(name)),
        fields: Object.fromEntries(fields),
      };
    };
    const shapes = Object.fromEntries(
      [...this.#types].filter(isListed).map((name) => [name, shapeOf(name)]),
    );
    const [helper, table] = [this.#helper.name, this.#table.name];
    return [
      {
        name: helper,
        kind: "scalar",
        declarations: [fixedCode(helper, HELPER)],
      },
      {
        name: table,
        kind: "scalar",
        declarations: [
          {
            kind: "constant",
            name: table,
            value: shapes,
          },
        ],
      },
    ];
  }
}
