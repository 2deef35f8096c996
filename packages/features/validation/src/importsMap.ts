import {
  misfit,
  parseIsoDate,
  signed,
  type Args,
  type Checker,
  type DecoratorCall,
  type DecoratorContext,
  type Parameters,
  type SignedFactory,
} from "@schemawright/classes";
import { escapeRegExp } from "@schemawright/diagnostics";
import {
  construct,
  globalSymbol,
  optionsOrNothing,
  type Expression,
} from "@schemawright/emit";

const VALIDATION_OPTIONS = {
  message: "String",
  groups: "[String!]",
  always: "Boolean",
  each: "Boolean",
};

/** One decorator, with the arguments that come before its validation options. */
type Check = [name: string, ...args: Expression[]];

/** These look at a list as a whole. All others apply to each of its items. */
export const ON_WHOLE_VALUE: RegExp =
  /^(Array|IsArray|IsOptional|IsDefined|Allow)/;

function validator(
  parameters: Parameters,
  checksOf: (args: Args, context: DecoratorContext) => (Check | false)[],
): SignedFactory {
  return signed(
    { on: "field", parameters: { ...parameters, ...VALIDATION_OPTIONS } },
    (args, context) => {
      const checks = checksOf(args, context).filter((check) => check !== false);
      if (checks.length === 0)
        misfit(
          context,
          "needs an argument",
          `It takes ${Object.keys(parameters).join(", ")}.`,
        );
      return checks.map(([name, ...positional]): DecoratorCall => {
        const {
          message,
          groups,
          always,
          each = (context.field!.isList && !ON_WHOLE_VALUE.test(name)) ||
            undefined,
        } = args;
        return {
          name,
          importPath: "class-validator",
          args: [
            ...positional,
            optionsOrNothing({ message, groups, always, each }),
          ],
        };
      });
    },
  );
}

/** Decorators whose parameters are the directive's arguments, in this order. */
const PLAIN: [names: string, parameters: Parameters][] = [
  [
    `Allow ArrayNotEmpty IsArray IsAscii IsBase32 IsBoolean IsBooleanString IsCreditCard IsDate IsDefined IsEmpty
     IsHexColor IsHexadecimal IsISO31661Alpha2 IsInt IsJSON IsJWT IsLatitude IsLongitude IsLowercase IsMilitaryTime
     IsMongoId IsNegative IsNotEmpty IsObject IsOptional IsPort IsPositive IsSemVer IsString IsTimeZone IsUppercase
     ArrayUnique ValidateNested`,
    {},
  ],
  [
    "IsBase64 IsDateString IsEmail IsFQDN IsISO8601 IsNumber IsNumberString IsUrl",
    { options: "JSON" },
  ],
  ["Equals NotEquals", { value: "JSON!" }],
  ["IsIn IsNotIn ArrayContains ArrayNotContains", { values: "[JSON]!" }],
  ["Contains NotContains", { value: "String!" }],
  ["IsAlpha IsAlphanumeric", { locale: "String" }],
  ["IsPhoneNumber", { region: "String" }],
  ["IsUUID", { version: ["1", "2", "3", "4", "5", "6", "7", "8", "all"] }],
  ["IsIP", { version: ["4", "6"] }],
];

/** `@min(value: 1)` and `@min(min: 1)` are both in use. */
function bound(name: string, key: "min" | "max", type: string): SignedFactory {
  return validator({ value: type, [key]: type }, (args) => [
    given(args.value ?? args[key], name),
  ]);
}

function given(
  value: Expression,
  name: string,
  ...rest: Expression[]
): Check | false {
  return value !== undefined && [name, value, ...rest];
}

function matches(
  pattern: Expression,
  flags: Expression,
  context: DecoratorContext,
): Check | false {
  if (typeof pattern !== "string") return false;
  try {
    new RegExp(pattern, flags as string | undefined);
  } catch (error) {
    context.reject(`has a bad pattern (${(error as Error).message})`);
  }
  return ["Matches", construct(globalSymbol("RegExp"), pattern, flags)];
}

/** JavaScript would read a time without a zone in that of the server. */
function withZone(text: string): string {
  const hasNone = /[T ][\d:.]+$/.test(text);
  return (hasNone && parseIsoDate(text)?.toISOString()) || text;
}

function dateBound(name: string): SignedFactory {
  return validator({ date: "String!" }, ({ date }, context) =>
    Number.isNaN(Date.parse(date as string))
      ? context.reject("needs an ISO 8601 date")
      : [[name, construct(globalSymbol("Date"), withZone(date as string))]],
  );
}

const FORMATS: Record<string, Check> = {
  email: ["IsEmail", undefined],
  uri: [
    "IsUrl",
    {
      require_protocol: true,
      require_valid_protocol: false,
      require_tld: false,
    },
  ],
  uuid: ["IsUUID", undefined],
  ipv4: ["IsIP", "4"],
  ipv6: ["IsIP", "6"],
  byte: ["IsBase64", undefined],
  "date-time": ["IsRFC3339"],
  date: ["IsISO8601", { strict: true }],
};

const escaped = (text: Expression): string => escapeRegExp(String(text));

/** The arguments of graphql-constraint-directive. */
const constraint = (bound: string): SignedFactory =>
  validator(
    {
      ...{
        minLength: "Int",
        maxLength: "Int",
        minItems: "Int",
        maxItems: "Int",
      },
      ...{
        startsWith: "String",
        endsWith: "String",
        contains: "String",
        notContains: "String",
        pattern: "String",
      },
      ...{
        min: bound,
        max: bound,
        exclusiveMin: bound,
        exclusiveMax: bound,
        multipleOf: bound,
      },
      format: Object.keys(FORMATS),
    },
    (args, context) => [
      given(args.minLength, "MinLength"),
      given(args.maxLength, "MaxLength"),
      given(args.minItems, "ArrayMinSize"),
      given(args.maxItems, "ArrayMaxSize"),
      args.startsWith !== undefined &&
        matches(`^${escaped(args.startsWith)}`, undefined, context),
      args.endsWith !== undefined &&
        matches(`${escaped(args.endsWith)}$`, undefined, context),
      given(args.contains, "Contains"),
      given(args.notContains, "NotContains"),
      matches(args.pattern, undefined, context),
      args.format !== undefined && FORMATS[args.format as string]!,
      args.format === "date" &&
        matches("^\\d{4}-\\d{2}-\\d{2}$", undefined, context),
      given(args.min, "Min"),
      given(args.max, "Max"),
      given(args.exclusiveMin, "Min"),
      given(args.exclusiveMin, "NotEquals"),
      given(args.exclusiveMax, "Max"),
      given(args.exclusiveMax, "NotEquals"),
      given(args.multipleOf, "IsDivisibleBy"),
    ],
  );

/** A definition may give `max` a default such as -1 for "none", which as a bound would refuse every value. */
function reachableMax(
  { min, max }: Args,
  lowest: number,
  { ownDefinition }: Checker,
): Args[string] {
  if (
    !ownDefinition?.isDefault("max") ||
    !(Number(max) < Number(min ?? lowest))
  )
    return max;
  ownDefinition.passOver("max", "has a default that no value could keep");
  return undefined;
}

function numeric(type: string): Record<string, SignedFactory> {
  return {
    Min: bound("Min", "min", type),
    Max: bound("Max", "max", type),
    Range: validator({ min: type, max: type }, (args, context) => [
      given(args.min, "Min"),
      given(reachableMax(args, -Infinity, context), "Max"),
    ]),
    IsDivisibleBy: validator({ value: `${type}!` }, ({ value }) => [
      ["IsDivisibleBy", value],
    ]),
    Constraint: constraint(type),
  };
}

export const classValidator: Readonly<Record<string, SignedFactory>> = {
  ...Object.fromEntries(
    PLAIN.flatMap(([names, parameters]) =>
      names
        .split(/\s+/)
        .map((name) => [
          name,
          validator(parameters, (args) => [
            [name, ...Object.keys(parameters).map((key) => args[key])],
          ]),
        ]),
    ),
  ),
  ...numeric("Float"),
  MinLength: bound("MinLength", "min", "Int"),
  MaxLength: bound("MaxLength", "max", "Int"),
  ArrayMinSize: bound("ArrayMinSize", "min", "Int"),
  ArrayMaxSize: bound("ArrayMaxSize", "max", "Int"),
  MinDate: dateBound("MinDate"),
  MaxDate: dateBound("MaxDate"),
  Matches: validator(
    { pattern: "String!", flags: "String" },
    ({ pattern, flags }, context) => [matches(pattern, flags, context)],
  ),
  Length: validator({ min: "Int", max: "Int" }, (args, context) => {
    const [min, max] = [args.min, reachableMax(args, 0, context)];
    return min !== undefined && max !== undefined
      ? [["Length", min, max]]
      : [given(min, "MinLength"), given(max, "MaxLength")];
  }),
};

/** For the preset, which has checks for bigints and decimals, and so takes bounds that no number can hold. */
export const exactClassValidator: typeof classValidator = {
  ...classValidator,
  ...numeric("Exact"),
};
