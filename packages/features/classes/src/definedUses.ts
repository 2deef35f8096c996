// A use of a directive means what the schema's definition of that directive says.

import {
  didYouMean,
  own,
  setOwn,
  type Location,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  locate,
  MemberCount,
  plainValue,
  tagged,
  valueText,
  type Arguments,
  type DirectiveDefinition,
  type DirectiveUse,
  type Model,
  type Value,
} from "@schemawright/schema";
import { coerceValue, Unfit, type Coercion } from "./coerceValue";
import { mapUses, type UseSite } from "./mapUses";

/** A way in which a use goes against its definition. */
export interface Contradiction {
  directive: string;
  /** What follows the directive's name in a sentence. */
  problem: string;
  fix?: string;
  path: ObjectPath;
}

interface Reading {
  written: Arguments;
  /** Undefined if the use was not held against a definition. */
  contradictions?: Contradiction[];
}

/** By the arguments that reading gave, so that a use is read once however many steps pass it on. */
const readings = new WeakMap<Arguments, Reading>();

export const writtenArguments = (args: Arguments): Arguments =>
  readings.get(args)?.written ?? args;

export const contradictionsOf = (args: Arguments): Contradiction[] =>
  readings.get(args)?.contradictions ?? [];

/** Whether the schema defines the directive of a use that has been read, and the use fits that. */
export const fitsDefinition = (args: Arguments): boolean =>
  readings.get(args)?.contradictions?.length === 0;

/** A copy of a use's arguments that no definition changes. */
export function settledArguments(written: Arguments): Arguments {
  const copy = { ...written };
  readings.set(copy, { written });
  return copy;
}

/** The model with each use as `getDirectiveValues` gives it. What goes against a definition stays as it is written. */
export function readUses(
  model: Model,
  onUse?: (args: Arguments, site: UseSite) => void,
): Model {
  if (!model.__directives) return model;
  const reader = new UseReader(model);
  return mapUses(model, (use, site) => {
    const args = reader.read(use, site);
    onUse?.(args, site);
    return args;
  });
}

/** Puts the chosen directives back as they are written, and keeps them so. */
export function withWrittenUses(
  model: Model,
  isChosen: (directive: string) => boolean,
): Model {
  return mapUses(model, ({ name, args }) =>
    isChosen(name) ? settledArguments(writtenArguments(args)) : args,
  );
}

/** Undoes `readUses`, for a model that is shown or printed. */
export function asWritten(model: Model): Model {
  return mapUses(model, ({ args }) => writtenArguments(args));
}

export class UseReader {
  readonly #size = new MemberCount(
    "The arguments of directives, with the defaults that they take,",
    "Make the defaults in the definitions smaller.",
  );

  constructor(readonly model: Model) {}

  read({ name, args }: DirectiveUse, site: UseSite): Arguments {
    const definition = own(this.model.__directives, name);
    if (!definition || readings.has(args)) return args;
    const path = site.location
      ? [...site.path, "directives", name, site.repeat]
      : [...site.path, name];
    const contradictions: Contradiction[] = [];
    const complain = (problem: string, fix?: string): void =>
      void contradictions.push({ directive: name, problem, fix, path });

    if (site.location && !definition.locations.includes(site.location))
      complain(
        `is not defined on ${site.location}`,
        `Its definition allows ${definition.locations.join(" | ")}.`,
      );
    if (site.repeat > 0 && !definition.isRepeatable)
      complain("is there twice, and is not repeatable");
    const coercion = this.#coercion(site, () => locate(this.model, path));
    const read = readArguments(args, definition, coercion, complain);
    readings.set(read, { written: args, contradictions });
    return read;
  }

  #coercion({ location }: UseSite, where: () => Location): Coercion<Value> {
    return {
      model: this.model,
      count: (...copied) => {
        for (const each of copied)
          this.#size.add(this.#size.weigh(each), where);
      },
      scalar: scalarValue,
      enumValue(value, _, type) {
        // Only SDL can tell an enum value from a string.
        const key = tagged(value, "$enum") ?? (location ? undefined : value);
        return typeof key === "string" && type.fields.includes(key)
          ? value
          : undefined;
      },
      object: (fields, _, written) => ({ ...written, ...fields }),
    };
  }
}

function readArguments(
  written: Arguments,
  { args: parameters = {} }: DirectiveDefinition,
  coercion: Coercion<Value>,
  complain: (problem: string, fix?: string) => void,
): Arguments {
  const names = Object.keys(parameters);
  for (const key of Object.keys(written))
    if (!names.includes(key))
      complain(
        `has no argument "${key}"`,
        didYouMean(key, names) ??
          `It takes ${names.join(", ") || "no arguments"}.`,
      );
  const read = { ...written };
  for (const [key, parameter] of Object.entries(parameters)) {
    const isWritten = Object.hasOwn(written, key);
    const value = isWritten ? written[key] : parameter.defaultValue;
    if (value === undefined) {
      if (!parameter.isNullable) complain(`needs the argument "${key}"`);
      continue;
    }
    if (!isWritten) coercion.count(key, value);
    try {
      setOwn(read, key, coerceValue(value, parameter, coercion));
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      setOwn(read, key, value);
      complain(
        `has a bad ${isWritten ? "value" : "default"} for "${key}": ${error.message}`,
      );
    }
  }
  return read;
}

/** A scalar that is not built in takes any literal. */
function scalarValue(value: Value, name: string): Value | undefined {
  const plain = plainValue(value);
  const isText = typeof plain === "string" && !tagged(value, "$enum");
  const isNumber = typeof plain === "number" || typeof plain === "bigint";
  const isWhole = isNumber && /^-?\d+$/.test(valueText(value));
  const ifSo = (fits: boolean): Value | undefined => (fits ? value : undefined);
  switch (name) {
    case "String":
      return ifSo(isText);
    case "Boolean":
      return ifSo(typeof plain === "boolean");
    case "Int":
      return ifSo(isWhole && plain >= -(2 ** 31) && plain < 2 ** 31);
    case "Float":
      return typeof plain === "bigint" ? Number(plain) : ifSo(isNumber);
    case "ID":
      return isWhole ? valueText(value) : ifSo(isText);
    default:
      return value;
  }
}
