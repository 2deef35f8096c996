import type { ParameterType, Signature } from "./signature";

/** Stands for arguments that take any value, or one of some strings that are not GraphQL names. */
export const VALUE_SCALAR = "DirectiveValue";

const LOCATIONS = {
  type: "OBJECT",
  field: "FIELD_DEFINITION",
  either: "OBJECT | FIELD_DEFINITION",
};

function argumentSdl(name: string, type: ParameterType): string {
  if (typeof type === "string")
    return `${name}: ${type.replace(/JSON|Exact/, VALUE_SCALAR)}`;
  const hint =
    "fields" in type
      ? `With the keys ${Object.keys(type.fields).join(", ")}.`
      : `One of ${type.join(", ")}.`;
  return `"${hint}" ${name}: ${VALUE_SCALAR}`;
}

/** The definition of a directive, for editors. */
export function signatureSdl(
  name: string,
  { on, parameters }: Signature,
  extra: { locations?: string; isRepeatable?: boolean } = {},
): string {
  const args = Object.entries(parameters).map(([key, type]) =>
    argumentSdl(key, type),
  );
  return `directive @${name}${args.length > 0 ? `(${args.join(", ")})` : ""}${extra.isRepeatable ? " repeatable" : ""} on ${extra.locations ?? LOCATIONS[on]}`;
}
