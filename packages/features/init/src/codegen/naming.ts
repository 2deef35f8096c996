import { isRecord } from "@schemawright/diagnostics";
import type { TypesJob } from "@schemawright/types";
import type { Options } from "./options";

type Naming = NonNullable<TypesJob["naming"]>;

const PASCAL = /^(change-case(-all)?|pascal-case)#pascalCase$/;
const UPPER = /^(change-case(-all)?|upper-case)#upperCase$/;

function caseOf(value: unknown): Naming["enumValues"] {
  if (typeof value !== "string") return undefined;
  if (value === "keep") return value;
  return PASCAL.test(value)
    ? "pascal"
    : UPPER.test(value)
      ? "upper"
      : undefined;
}

export function namingOf(options: Options): Naming | undefined {
  const affix = (key: string): string | undefined =>
    options.take(key, (value) =>
      typeof value === "string" && /^\w*$/.test(value) ? value : undefined,
    ) || undefined;
  const isOmitted = options.flag("omitOperationSuffix");
  const isOnce = options.flag("dedupeOperationSuffix");
  const naming: Naming = {
    ...options.take("namingConvention", (value) => casesOf(value, options)),
    prefix: affix("typesPrefix"),
    suffix: affix("typesSuffix"),
    operationSuffix: isOmitted ? "never" : isOnce ? "once" : undefined,
  };
  return Object.values(naming).some(Boolean) ? naming : undefined;
}

function casesOf(value: unknown, options: Options): Naming | undefined {
  if (!isRecord(value)) {
    const both = caseOf(value);
    if (both === "keep") return { types: both, enumValues: both };
    return both === "pascal" ? {} : undefined;
  }
  const parts = options.inner("namingConvention", value);
  const isJoined = parts.flag("transformUnderscore");
  const types = parts.take("typeNames", (each) =>
    caseOf(each) === "upper" ? undefined : caseOf(each),
  );
  const enumValues = parts.take("enumValues", caseOf);
  parts.finish();
  return {
    // A function that is named for types gets the whole name, whatever `transformUnderscore` says.
    types: types === "keep" ? types : types || isJoined ? "joined" : undefined,
    enumValues: enumValues === "pascal" ? undefined : enumValues,
  };
}
