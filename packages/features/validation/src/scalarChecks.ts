import {
  entryOf,
  formatCheckOf,
  warnIfUnchecked,
  type Helpers,
  type PresetContext,
  type PropertyDraft,
} from "@schemawright/classes";
import {
  call,
  importedSymbol,
  optionsOrNothing,
  type Call,
} from "@schemawright/emit";

const SCALAR_CODE = String.raw`
/** Holds a value to what the name of its scalar says, also where no GraphQL server has read it. */
export function $self(
  name: string,
  rule: {
    isWhole?: boolean;
    min?: number;
    max?: number;
    pattern?: string;
    format?: { parseValue(value: unknown): unknown };
  },
  options?: $Parameters<typeof $ValidateBy>[1],
): $PropertyDecorator {
  const { isWhole, min = -Infinity, max = Infinity } = rule;

  function validate(value: unknown): boolean {
    if (typeof value === "number")
      return (!isWhole || value % 1 === 0) && value >= min && value <= max;
    try {
      rule.format?.parseValue(value);
    } catch {
      return false;
    }
    return new $RegExp(rule.pattern ?? "").test($String(value));
  }

  const defaultMessage = (args?: { property: string }) =>
    [args?.property, "must be a valid", name].join(" ");
  const validator = { validate, defaultMessage };
  return $ValidateBy({ name: "isScalar", validator }, options);
}`;

/** The check that the scalar of an input stands for, such as that of `UUID` or `PositiveInt`. */
export function scalarChecks(
  { field, path }: PropertyDraft,
  context: PresetContext,
  helpers: Helpers,
): Call[] {
  warnIfUnchecked(field.type, path, context);
  const { rule } = entryOf(field.type, context) ?? {};
  const format = formatCheckOf(field.type, context);
  if (!rule && !format) return [];
  const symbol = helpers.symbolOf("IsScalar", SCALAR_CODE, [
    importedSymbol("class-validator", "ValidateBy"),
  ]);
  const each = optionsOrNothing({ each: field.isList || undefined });
  return [call(symbol, field.type, { ...rule, format }, each)];
}
