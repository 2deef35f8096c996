import { fail, limits, own } from "@schemawright/diagnostics";
import {
  deprecationOf,
  nullability,
  typeNamed,
  type Field,
  type InputType,
  type Model,
  type PlainValue,
} from "@schemawright/schema";
import type { Variables } from "./variables";

/** By a scalar's name, the first that matches. */
const SCALARS: [RegExp, PlainValue][] = [
  [/^Boolean$/, true],
  [/^ID$|Decimal|^BigInt$/, "1"],
  [/Int$|^(Long|Short|Byte|AWSTimestamp)$/, 1],
  [/Float$|^Double$/, 1.5],
  [/Date_?Time|Timestamp/i, "2000-01-01T00:00:00Z"],
  [/Date$/i, "2000-01-01"],
  [/Time$/i, "00:00:00Z"],
  [/UUID|GUID/i, "00000000-0000-4000-8000-000000000000"],
  [/UR[LI]$/i, "https://example.com"],
  [/^Bytes$|Base64/, "AA=="],
  [/Email/i, "user@example.com"],
  [/^AWSJSON$|JSONString/, "{}"],
  [/JSON/i, {}],
];

/** The smallest values that a schema accepts. */
export class Samples {
  readonly #inputs = new Map<string, PlainValue>();
  readonly #open = new Set<string>();

  constructor(
    readonly model: Model,
    readonly scalars: Record<string, PlainValue> | undefined,
  ) {}

  /** The required variables, and a page size where there is one, since servers tend to insist on it. Parts are shared between calls. */
  of({ byName }: Variables): Record<string, PlainValue> {
    const needed = [...byName].filter(
      ([, { argument, field }]) =>
        !field.isNullable ||
        (["first", "take"].includes(argument) &&
          field.type === "Int" &&
          field.defaultValue === undefined),
    );
    return Object.fromEntries(
      needed.map(([name, { field }]) => [
        name,
        this.#value(field) ??
          fail("invalid-reference", `No value of ${field.type} is finite.`),
      ]),
    );
  }

  /** Undefined when the value would have to contain itself. */
  #value(field: Field): PlainValue | undefined {
    const item = this.#named(field.type);
    if (item === undefined) return field.isList ? [] : undefined;
    return nullability(field)
      .slice(1)
      .reduce<PlainValue>((inner) => [inner], item);
  }

  #named(name: string): PlainValue | undefined {
    const type = typeNamed(this.model, name);
    if (type?.type === "Enum")
      return (
        type.fields.find(
          (value) => deprecationOf(own(type.values, value) ?? {}) === undefined,
        ) ?? type.fields[0]
      );
    if (type?.type !== "Input")
      return (
        own(this.scalars, name) ??
        SCALARS.find(([pattern]) => pattern.test(name))?.[1] ??
        "sample"
      );
    if (this.#inputs.has(name) || this.#open.has(name))
      return this.#inputs.get(name);
    if (this.#open.add(name).size > limits.nesting)
      fail(
        "limit-exceeded",
        `The required fields of ${name} are nested past the nesting limit of ${limits.nesting} levels.`,
      );
    const value = this.#input(type);
    this.#open.delete(name);
    if (value !== undefined) this.#inputs.set(name, value);
    return value;
  }

  #input({ fields, directives }: InputType): PlainValue | undefined {
    const entries = Object.entries(fields);
    if (own(directives, "oneOf")) {
      for (const [key, field] of entries) {
        const value = this.#value(field);
        if (value !== undefined) return { [key]: value };
      }
      return undefined;
    }
    const required = entries
      .filter(
        ([, field]) => !field.isNullable && field.defaultValue === undefined,
      )
      .map(([key, field]) => [key, this.#value(field)] as const);
    return required.some(([, value]) => value === undefined)
      ? undefined
      : (Object.fromEntries(required) as PlainValue);
  }
}
