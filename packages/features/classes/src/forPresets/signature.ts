import { didYouMean, isRecord, own } from "@schemawright/diagnostics";
import type { PlainValue } from "@schemawright/schema";
import type {
  DecoratorCall,
  DecoratorContext,
  DecoratorFactory,
} from "../importsMap";
import type { OwnDefinition } from "../ownDefinition";

/** A GraphQL type such as `[String!]!`, where `JSON` takes anything and `Exact` a number of any size; or the strings to choose from. */
export type ParameterType =
  | string
  | readonly string[]
  | { readonly fields: Parameters; readonly isList?: boolean };
export type Parameters = Readonly<Record<string, ParameterType>>;

/** What a directive takes and where it may stand. */
export interface Signature {
  readonly on: "type" | "field" | "either";
  readonly parameters: Parameters;
}

export type Args = Record<string, PlainValue | undefined>;

export type SignedFactory = DecoratorFactory & {
  readonly signature: Signature;
};

/** A map entry that checks its directive first, so that the call it writes fits the real decorator. */
export function signed(
  signature: Signature,
  build: (
    args: Args,
    context: DecoratorContext,
  ) => DecoratorCall | DecoratorCall[],
): SignedFactory {
  const factory: DecoratorFactory = (args, context) =>
    build(checkedArguments(args, signature, context), context);
  return Object.assign(factory, { signature });
}

export type Checker = Pick<DecoratorContext, "field" | "reject"> & {
  ownDefinition?: OwnDefinition;
};

/** For a use that has another shape than the signature, as it may if the schema defines it so. */
export function misfit(context: Checker, problem: string, fix?: string): never {
  return context.ownDefinition?.giveUp() ?? context.reject(problem, fix);
}

/** The arguments, with single values made lists and choices in their real spelling. */
export function checkedArguments(
  args: Args,
  { on, parameters }: Signature,
  context: Checker,
): Args {
  if (on !== "either" && (on === "field") !== (context.field !== undefined))
    misfit(context, `belongs on a ${on}`);
  const { ownDefinition } = context;
  const usable = ownDefinition
    ? usableArguments(args, parameters, ownDefinition)
    : args;
  return checkedFields(usable, parameters, context);
}

class Unusable extends Error {}

/** Without those that the schema defines and the preset cannot take. A wrong choice that someone wrote stays, to be refused. */
function usableArguments(
  args: Args,
  parameters: Parameters,
  ownDefinition: OwnDefinition,
): Args {
  const trial: Checker = {
    field: undefined,
    reject(problem) {
      throw new Unusable(problem);
    },
  };
  const usable: Args = {};
  for (const [name, given] of Object.entries(args)) {
    const type = own(parameters, name);
    if (type === undefined) {
      ownDefinition.passOver(name, "means nothing to the preset");
      continue;
    }
    // An `ID` makes text of a number.
    const isDigits =
      /^(Int|Float)!?$/.test(String(type)) && /^-?\d+$/.test(String(given));
    const value = isDigits && typeof given === "string" ? Number(given) : given;
    const isDefault = ownDefinition.isDefault(name);
    try {
      if (isDefault || typeof type === "string")
        checkedFields({ [name]: value }, { [name]: type }, trial);
      usable[name] = value;
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      const what = isDefault ? "default" : "value";
      ownDefinition.passOver(name, `has a ${what} that the preset cannot take`);
    }
  }
  return usable;
}

function checkedFields(
  args: Args,
  parameters: Parameters,
  context: Checker,
): Args {
  const names = Object.keys(parameters);
  const checked: Args = {};
  for (const [name, value] of Object.entries(args)) {
    const type = own(parameters, name);
    if (type === undefined) {
      return misfit(
        context,
        `has no argument "${name}"`,
        didYouMean(name, names) ??
          `It takes ${names.join(", ") || "no arguments"}.`,
      );
    }
    if (
      value !== undefined &&
      (value !== null || type === "JSON" || type === "JSON!")
    )
      checked[name] = checkedValue(value, type, name, context);
  }
  const missing = names.find(
    (name) =>
      checked[name] === undefined &&
      typeof parameters[name] === "string" &&
      parameters[name].endsWith("!"),
  );
  return missing === undefined
    ? checked
    : misfit(context, `needs the argument "${missing}"`);
}

const TESTS: Record<string, (value: PlainValue) => boolean> = {
  String: (value) => typeof value === "string",
  Boolean: (value) => typeof value === "boolean",
  Int: (value) => Number.isInteger(value),
  Float: (value) => typeof value === "number",
  Exact: (value) =>
    typeof value !== "object" &&
    /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/.test(String(value)),
  JSON: () => true,
};

function checkedValue(
  value: PlainValue,
  type: ParameterType,
  name: string,
  context: Checker,
): PlainValue {
  const items = Array.isArray(value) ? value : [value];
  if (typeof type === "string") {
    const isList = type.startsWith("[");
    const test = TESTS[type.replace(/[[\]!]/g, "")]!;
    if (isList ? items.every(test) : test(value)) return isList ? items : value;
    return misfit(
      context,
      `needs ${type.replace(/!$/, "").replace("Exact", "Float")} for "${name}"`,
    );
  }
  if ("fields" in type) {
    const check = (item: PlainValue): PlainValue =>
      isRecord(item)
        ? (checkedFields(item, type.fields, context) as PlainValue)
        : context.reject(`needs an object for "${name}"`);
    return type.isList ? items.map(check) : check(value);
  }
  // An enum value cannot hold a space or a hyphen, so SET_NULL stands for "SET NULL".
  const loose = (text: unknown): string =>
    String(text).toLowerCase().replace(/[ -]/g, "_");
  return (
    type.find((choice) => loose(choice) === loose(value)) ??
    context.reject(
      `needs one of ${type.join(", ")} for "${name}"`,
      didYouMean(String(value), type),
    )
  );
}
