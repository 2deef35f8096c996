import {
  factsOf,
  isDecimalScalar,
  scalarMapping,
  type PresetContext,
  type PropertyDraft,
} from "@schemawright/classes";

/** A `decimal` and a `day` are held as text. */
export type ValueKind =
  "string" | "decimal" | "day" | "number" | "bigint" | "boolean" | "Date";

const KINDS = new Set<unknown>([
  "string",
  "number",
  "bigint",
  "boolean",
  "Date",
]);

/** What a property, or each item of it, holds at run time. Undefined for anything but a known scalar. */
export function valueKindOf(
  draft: PropertyDraft,
  context: PresetContext,
): ValueKind | undefined {
  const { type } = draft.field;
  const stored = factsOf(draft).stored;
  const kind =
    stored?.type ??
    (context.symbolOf(type)
      ? undefined
      : scalarMapping(type, context.options.scalars));
  if (kind !== "string")
    return KINDS.has(kind) ? (kind as ValueKind) : undefined;
  if (stored ? stored.isExactNumber : isDecimalScalar(type)) return "decimal";
  return stored?.column === "date" ? "day" : "string";
}
