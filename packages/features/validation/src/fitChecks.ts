import type { Helpers, PresetContext } from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  call,
  importedSymbol,
  isList,
  literalEntries,
  type Call,
} from "@schemawright/emit";
import { fitOperands, isNumeric } from "./fitOperands";
import { ON_WHOLE_VALUE } from "./importsMap";
import type { ValueKind } from "./valueKind";

const EXACT_CODE = String.raw`
/** class-validator's checks on numbers, for bigints and for decimals in text. No digit is lost. */
export function $self(
  name: "min" | "max" | "above" | "below" | "multipleOf" | "in" | "notIn",
  bounds: string[],
  options?: $Parameters<typeof $ValidateBy>[1],
): $PropertyDecorator {
  const FORM = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;

  /** Both as whole numbers, with the point moved equally far. */
  function aligned(...texts: string[]): bigint[] {
    const parts = texts.map((text) => {
      const [, whole, fraction = "", exponent = "0"] = FORM.exec(text)!;
      const shift = $Number(exponent) - fraction.length;
      return { digits: whole + fraction, shift };
    });
    const least = $Math.min(...parts.map(({ shift }) => shift));
    return parts.map(({ digits, shift }) =>
      $BigInt(digits + "0".repeat(shift - least)),
    );
  }

  const rules = {
    min: ["not be less than", (a, b) => a >= b],
    max: ["not be greater than", (a, b) => a <= b],
    above: ["be greater than", (a, b) => a > b],
    below: ["be less than", (a, b) => a < b],
    multipleOf: ["be a multiple of", (a, b) => !a || (!!b && !(a % b))],
    in: ["be one of", (a, b) => a === b],
    notIn: ["not be one of", (a, b) => a === b],
  } satisfies { [name: string]: [string, (a: bigint, b: bigint) => boolean] };
  const [words, holds] = rules[name];

  function validate(value: unknown): boolean {
    if (typeof value === "object" || !FORM.test($String(value))) return false;
    const isMet = bounds.some((bound) =>
      holds(...(aligned($String(value), bound) as [bigint, bigint])),
    );
    return isMet !== (name === "notIn");
  }

  const defaultMessage = (args?: { property: string }) =>
    [args?.property, "must", words, bounds.join(", ")].join(" ");
  const validator = { validate, defaultMessage };
  return $ValidateBy({ name, constraints: bounds, validator }, options);
}`;

/** For each decorator that compares numbers: its exact rule, and the bound that it implies if it takes none. */
const RULES: Record<string, [rule: string, bound?: number]> = {
  Min: ["min"],
  Max: ["max"],
  IsPositive: ["above", 0],
  IsNegative: ["below", 0],
  IsDivisibleBy: ["multipleOf"],
  Equals: ["in"],
  NotEquals: ["notIn"],
  IsIn: ["in"],
  IsNotIn: ["notIn"],
};

const ON_NUMBERS =
  /^(Min|Max|IsPositive|IsNegative|IsDivisibleBy|IsInt|IsNumber)$/;
const ON_DATES = /^(MinDate|MaxDate|IsDate)$/;
const ON_ANY =
  /^(Array|Allow|(Not)?Equals|Is(Array|Optional|Defined|(Not)?Empty|(Not)?In|Object|Boolean|Latitude|Longitude)$)/;

/** Whether a check of class-validator's can pass on a kind of value. The rest of them look at text. */
function canPass(name: string, kind: ValueKind): boolean {
  if (ON_NUMBERS.test(name)) return kind === "number";
  if (name === "ValidateNested") return false;
  if (ON_DATES.test(name)) return kind === "Date";
  return (
    ON_ANY.test(name) ||
    kind === "string" ||
    kind === "decimal" ||
    kind === "day"
  );
}

/** The check in a form that works on what the property holds, or none, with a warning, if it would refuse every value. */
export function fitCheck(
  check: Call,
  kind: ValueKind | undefined,
  isOnList: boolean,
  context: PresetContext,
  helpers: Helpers,
): Call[] {
  const { callee, args } = check;
  const [rule, implied] = own(RULES, callee.name) ?? [];
  const [given, options] = implied === undefined ? args : [implied, args[0]];
  const bounds = isList(given) ? given : [given];
  const replace = (other: Call): Call[] => (context.markUsed(check), [other]);

  const isEach = literalEntries(args.at(-1))?.some(
    ([key, value]) => key === "each" && value,
  );
  const needsList = /^(Array|IsArray$)/.test(callee.name);
  const seesList = isOnList && !isEach;
  const needsItem =
    !ON_WHOLE_VALUE.test(callee.name) &&
    !/Empty$|^ValidateNested$/.test(callee.name);
  if (
    kind !== undefined &&
    ((needsList && !isOnList) || (needsItem && seesList))
  ) {
    context.explain(
      check,
      needsList ? "needs a list" : "needs one item, and not the whole list",
    );
    return [];
  }
  // class-validator cuts a divisor down to a whole number.
  const hasFraction =
    kind === "number" &&
    rule === "multipleOf" &&
    !Number.isInteger(Number(given));
  if (
    rule &&
    (kind === "bigint" || kind === "decimal" || hasFraction) &&
    bounds.every(isNumeric)
  ) {
    const symbol = helpers.symbolOf("IsExactly", EXACT_CODE, [
      importedSymbol("class-validator", "ValidateBy"),
    ]);
    return replace(call(symbol, rule, bounds.map(String), options));
  }
  if (kind !== undefined && !canPass(callee.name, kind)) {
    context.explain(
      check,
      `would refuse every ${kind === "day" ? "date in text" : kind}`,
    );
    return [];
  }
  const needsNumber =
    ON_NUMBERS.test(callee.name) &&
    (typeof given === "string" || typeof given === "bigint");
  if (needsNumber) return replace(call(callee, Number(given), options));
  return kind === undefined
    ? [check]
    : fitOperands(check, kind, context, helpers);
}
