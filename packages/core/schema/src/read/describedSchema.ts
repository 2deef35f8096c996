// What the readers of built schemas and of introspection results share.
import type { Entries, Entry } from "../blocks/entry";
import { DEFAULT_DEPRECATION_REASON } from "../builtIns";
import type {
  Annotated,
  EnumType,
  Operation,
  SchemaDefinition,
} from "../model";

export interface Annotations {
  description?: string | null;
  isDeprecated?: boolean;
  deprecationReason?: string | null;
  specifiedByURL?: string | null;
  isOneOf?: boolean | null;
}

/** Turns the properties that stand for built-in directives back into those directives. */
export function annotate<T extends Annotated>(target: T, from: Annotations): T {
  const {
    description,
    isDeprecated,
    deprecationReason: reason,
    specifiedByURL: url,
    isOneOf,
  } = from;
  if (typeof description === "string") target.description = description;
  if (isDeprecated || typeof reason === "string") {
    const hasReason =
      typeof reason === "string" && reason !== DEFAULT_DEPRECATION_REASON;
    (target.directives ??= {}).deprecated = hasReason ? { reason } : {};
  }
  if (url) (target.directives ??= {}).specifiedBy = { url };
  if (isOneOf) (target.directives ??= {}).oneOf = {};
  return target;
}

/** Only a value that has more than its name gets an entry in `values`. */
export function enumType(
  values: readonly (readonly [name: string, member: Annotated])[],
): EnumType {
  const details = values.filter(([, member]) => Object.keys(member).length > 0);
  return {
    fields: values.map(([name]) => name),
    directives: {},
    type: "Enum",
    ...(details.length > 0 && { values: Object.fromEntries(details) }),
  };
}

/** Puts a schema block before the entries, unless convention already says all that it would. */
export function schemaEntries(
  roots: Record<Operation, string | undefined>,
  block: Annotated,
  entries: Entry[],
): Entries {
  const names = new Set(entries.map(({ name }) => name));
  const definition: SchemaDefinition = {
    operations: {},
    directives: {},
    type: "Schema",
    ...block,
  };
  let isImplied = Object.keys(block).length === 0;
  for (const [operation, type] of Object.entries(roots) as [
    Operation,
    string | undefined,
  ][]) {
    const conventional = operation[0]!.toUpperCase() + operation.slice(1);
    if (type !== (names.has(conventional) ? conventional : undefined))
      isImplied = false;
    if (type !== undefined) definition.operations[operation] = { type };
  }
  const isEmpty = Object.keys(definition.operations).length === 0;
  return {
    entries:
      isImplied || isEmpty ? entries : [{ name: "", definition }, ...entries],
  };
}
