import { own } from "@schemawright/diagnostics";

import type { ScalarMapping } from "./options";

const NAMES_BY_TYPE = {
  string: `String ID BigDecimal Decimal Time LocalDate LocalTime LocalDateTime Duration UUID GUID URL Url URI Uri
    Email EmailAddress ObjectID ObjectId Cursor HTML Base64String uuid numeric citext
    AWSDate AWSTime AWSDateTime AWSEmail AWSJSON AWSPhone AWSURL AWSIPAddress`,
  number:
    "Int Float Long Short Byte Double PositiveInt NonNegativeInt PositiveFloat NonNegativeFloat AWSTimestamp",
  boolean: "Boolean",
  bigint: "BigInt Int8 Int64",
  Date: "DateTime DateTimeISO Date Timestamp timestamp timestamptz",
  Uint8Array: "Bytes",
  unknown: "JSON Json JSONObject json jsonb Any _Any Upload",
  void: "Void",
};

/** The built-in scalars, and those that platforms supply without declaring them. */
export const DEFAULT_SCALARS: Readonly<Record<string, string>> =
  Object.fromEntries(
    Object.entries(NAMES_BY_TYPE).flatMap(([type, names]) =>
      names.split(/\s+/).map((name) => [name, type]),
    ),
  );

export function scalarMapping(
  name: string,
  scalars: Record<string, ScalarMapping> | undefined,
): ScalarMapping | undefined {
  return own(scalars, name) ?? own(DEFAULT_SCALARS, name);
}
