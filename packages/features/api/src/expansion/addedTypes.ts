import { own, setOwn } from "@schemawright/diagnostics";
import {
  inheritOrigins,
  type Field,
  type Model,
  type TypeDefinition,
} from "@schemawright/schema";

export const optional = (type: string): Field => ({
  type,
  isNullable: true,
  isList: false,
  directives: {},
});

export const required = (type: string): Field => ({
  ...optional(type),
  isNullable: false,
});

export const listOf = (field: Field): Field => ({
  ...field,
  isList: true,
  itemsNullable: [false],
});

/** A name that `isTaken` does not refuse. */
export function freeName(
  wanted: string,
  isTaken: (name: string) => boolean,
): string {
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Adds each type to a model when it is first asked for, under a name that the schema has not taken. */
export class AddedTypes {
  readonly #names = new Map<string, string>();

  constructor(
    readonly model: Model,
    readonly sources: Map<string, string>,
  ) {}

  /** `source` is the type that it derives from, where errors about it point. `make` may ask for the type itself. */
  named(
    purpose: string,
    source: string,
    wanted: string,
    make: () => TypeDefinition,
  ): string {
    const key = `${purpose} ${source}`;
    if (!this.#names.has(key)) {
      const name = freeName(wanted, (each) => Object.hasOwn(this.model, each));
      const type = { directives: {} } as TypeDefinition;
      this.#names.set(key, name);
      this.sources.set(name, source);
      setOwn(this.model, name, type);
      inheritOrigins(Object.assign(type, make()), [
        own(this.model, source) ?? {},
      ]);
    }
    return this.#names.get(key)!;
  }

  input(
    suffix: string,
    source: string,
    fields: () => [string, Field][],
  ): string {
    return this.named(suffix, source, source + suffix, () => ({
      type: "Input",
      fields: Object.fromEntries(fields()),
    }));
  }
}
