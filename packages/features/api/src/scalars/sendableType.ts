import {
  factsOf,
  scalarMapping,
  type PresetContext,
  type PropertyDraft,
  type StoredValue,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import { typeNamed } from "@schemawright/schema";

const PLAIN_SCALARS = { string: "String", number: "Float", boolean: "Boolean" };

function canSend(
  scalar: string,
  declared: unknown,
  { type, column, isExactNumber }: StoredValue,
): boolean {
  if (declared === "Date") return scalar === "Date" && column === "date";
  if (declared === "number") return type === "string" && isExactNumber;
  return type === "number" || (declared === "string" && type === "boolean");
}

/** The scalar of a field, unless its column makes the property hold what that scalar cannot send. `server` is for the warning. */
export function sendableType(
  context: PresetContext,
  draft: PropertyDraft,
  server: string,
): string {
  const { model, options } = context;
  const { type } = draft.field;
  const stored = factsOf(draft).stored;
  if (!stored || canSend(type, scalarMapping(type, options.scalars), stored))
    return type;
  const isFree = (name: string): boolean =>
    (typeNamed(model, name)?.type ?? "Scalar") === "Scalar" &&
    scalarMapping(name, options.scalars) === "Date";
  const dated =
    stored.column === "date"
      ? "Date"
      : stored.type === "Date"
        ? "DateTime"
        : "";
  const other = isFree(dated) ? dated : own(PLAIN_SCALARS, stored.type);
  context.warn(
    "inexpressible",
    draft.path,
    `${server} cannot send a ${stored.column} column as ${type}, so ${draft.property.name} ${other ? `becomes ${other}` : "needs a resolver"}.`,
    "Give the field the type that its column has.",
  );
  return other ?? type;
}
