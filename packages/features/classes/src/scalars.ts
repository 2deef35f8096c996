import { own } from "@schemawright/diagnostics";
import type { ScalarMapping } from "./options";

/** What a server holds the values of a scalar to, besides their type. */
export interface ScalarRule {
  isWhole?: boolean;
  min?: number;
  max?: number;
  pattern?: string;
}

/** The type that a scalar has by its name, and the behaviour that goes with it. */
export interface KnownScalar {
  type: string;
  rule?: ScalarRule;
  /** The export of graphql-scalars that checks it. */
  checkedBy?: string;
  /** Set if its name stands for a format on which servers do not agree, or that nothing here checks. */
  isUnchecked?: boolean;
  /** How it is sent, where its type does not say. */
  form?: "decimal" | "date" | "timestamp" | "object";
}

const text = (checkedBy: string): KnownScalar => ({
  type: "string",
  checkedBy,
});
const whole = (min?: number, max?: number): KnownScalar => ({
  type: "number",
  rule: { isWhole: true, min, max },
});

// graphql-scalars cuts the fraction off a whole number and refuses the microseconds of a time, so those have rules.
const ENTRIES: Record<string, KnownScalar> = {
  "String ID Cursor HTML citext": { type: "string" },
  "BigDecimal Decimal numeric": { type: "string", form: "decimal" },
  "UUID GUID uuid": text("GraphQLUUID"),
  "URL Url AWSURL": text("GraphQLURL"),
  "Email EmailAddress AWSEmail": text("GraphQLEmailAddress"),
  "ObjectID ObjectId": text("GraphQLObjectID"),
  LocalDate: text("GraphQLLocalDate"),
  LocalDateTime: text("GraphQLLocalDateTime"),
  Duration: text("GraphQLDuration"),
  AWSIPAddress: text("GraphQLIP"),
  LocalTime: {
    type: "string",
    rule: { pattern: "^([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d+)?)?$" },
  },
  "Time URI Uri Base64String AWSDate AWSTime AWSDateTime AWSJSON AWSPhone": {
    type: "string",
    isUnchecked: true,
  },
  "Int Float Double": { type: "number" },
  "Long AWSTimestamp": whole(),
  Short: whole(-32768, 32767),
  // Some servers give a byte a sign, and others do not.
  Byte: whole(-128, 255),
  PositiveInt: whole(1),
  NonNegativeInt: whole(0),
  PositiveFloat: { type: "number", rule: { min: Number.MIN_VALUE } },
  NonNegativeFloat: { type: "number", rule: { min: 0 } },
  Boolean: { type: "boolean" },
  "BigInt Int8 Int64": { type: "bigint" },
  "DateTime DateTimeISO timestamp timestamptz": { type: "Date" },
  Date: { type: "Date", form: "date" },
  Timestamp: { type: "Date", form: "timestamp" },
  Bytes: { type: "Uint8Array" },
  "JSON Json json jsonb Any _Any Upload": { type: "unknown" },
  JSONObject: { type: "unknown", form: "object" },
  Void: { type: "void" },
};

/** The built-in scalars, and those that platforms supply without declaring them. */
export const KNOWN_SCALARS: Readonly<Record<string, KnownScalar>> =
  Object.fromEntries(
    Object.entries(ENTRIES).flatMap(([names, entry]) =>
      names.split(" ").map((name) => [name, entry]),
    ),
  );

export function scalarMapping(
  name: string,
  scalars: Record<string, ScalarMapping> | undefined,
): ScalarMapping | undefined {
  return own(scalars, name) ?? own(KNOWN_SCALARS, name)?.type;
}

/** Of the scalars that are strings in TypeScript, whether this one holds an exact number. */
export const isDecimalScalar = (name: string): boolean =>
  own(KNOWN_SCALARS, name)?.form === "decimal";
