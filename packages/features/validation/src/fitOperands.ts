// class-validator compares with `===`, so an operand has to be of the type that the property holds.

import {
  parseIsoDate,
  type Helpers,
  type PresetContext,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  call,
  globalSymbol,
  importedSymbol,
  isList,
  type Call,
  type Expression,
} from "@schemawright/emit";
import type { ValueKind } from "./valueKind";

const MOMENTS_CODE = String.raw`
/** class-validator's comparisons for dates, which it would only find equal to themselves. */
export function $self(
  name: "in" | "notIn" | "contains" | "notContains",
  moments: string[],
  options?: $Parameters<typeof $ValidateBy>[1],
): $PropertyDecorator {
  function validate(value: unknown): boolean {
    const held = [value].flat().map((item) => item instanceof $Date && +item);
    const found = moments.filter((each) => held.includes($Date.parse(each)));
    if (name === "contains") return found.length === moments.length;
    return name === "in" ? found.length > 0 : found.length === 0;
  }

  const words = {
    in: "be one of",
    notIn: "not be one of",
    contains: "contain",
    notContains: "not contain",
  };
  const defaultMessage = (args?: { property: string }) =>
    [args?.property, "must", words[name], moments.join(", ")].join(" ");
  const validator = { validate, defaultMessage };
  return $ValidateBy({ name, constraints: moments, validator }, options);
}`;

const COMPARISONS: Record<string, string> = {
  Equals: "in",
  NotEquals: "notIn",
  IsIn: "in",
  IsNotIn: "notIn",
  ArrayContains: "contains",
  ArrayNotContains: "notContains",
};

export function isNumeric(value: Expression): boolean {
  return (
    typeof value !== "object" &&
    /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/.test(String(value))
  );
}

/** Undefined if no value of the kind could equal it. A date stays text. */
function operandAs(kind: ValueKind, value: Expression): Expression {
  if (value === null || typeof value === kind) return value;
  switch (kind) {
    case "number":
      return isNumeric(value) ? Number(value) : undefined;
    case "bigint":
      return isNumeric(value) && /^-?\d+$/.test(String(value))
        ? BigInt(String(value))
        : undefined;
    case "boolean":
      return undefined;
    case "Date":
      return typeof value === "string"
        ? parseIsoDate(value)?.toISOString()
        : undefined;
    default:
      return typeof value === "string" || isNumeric(value)
        ? String(value)
        : undefined;
  }
}

/** A comparison with operands that the property can equal, or none, with a warning. Any other check stays as it is. */
export function fitOperands(
  check: Call,
  kind: ValueKind,
  context: PresetContext,
  helpers: Helpers,
): Call[] {
  const { callee, args } = check;
  const replace = (other: Call): Call[] => (context.markUsed(check), [other]);
  if (callee.name === "ArrayUnique" && kind === "Date")
    return replace(call(callee, globalSymbol("Number"), ...args));
  const rule = own(COMPARISONS, callee.name);
  if (!rule) return [check];

  const [given, options] = args;
  const isMany = !callee.name.endsWith("Equals");
  const written = isMany && isList(given) ? given : [given];
  const operands = written.map((each) => operandAs(kind, each));
  if (operands.includes(undefined)) {
    context.explain(
      check,
      `compares with a value that no ${kind === "day" ? "date in text" : kind} equals`,
    );
    return [];
  }
  if (kind === "Date") {
    const symbol = helpers.symbolOf("IsMoment", MOMENTS_CODE, [
      importedSymbol("class-validator", "ValidateBy"),
    ]);
    return replace(
      call(
        symbol,
        rule,
        operands.filter((each) => each !== null),
        options,
      ),
    );
  }
  return operands.every((each, index) => each === written[index])
    ? [check]
    : replace(call(callee, isMany ? operands : operands[0], options));
}
