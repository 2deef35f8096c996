import type { PropertyDraft } from "../preset";
import type { Call } from "@schemawright/emit";

/** What a property holds when its column's own type overrules the field's. */
export interface StoredValue {
  /** In TypeScript, such as `string` or `Date`. */
  type: string;
  /** In SQL, such as `decimal`. */
  column: string;
}

/** The typeorm preset fills this in, for the presets that run after it. */
export const storedValues = new WeakMap<PropertyDraft, StoredValue>();

/** The properties whose column has a default, and that a new row so need not have. */
export const filledByDatabase = new WeakSet<PropertyDraft>();

/** The properties that only the database writes. They are printed as `readonly`, which a preset may do to any. */
export const writtenByDatabase = new WeakSet<PropertyDraft>();

/** The fields of inputs and the arguments that clients cannot send, and that have no default. */
export const neverSent = new WeakSet<PropertyDraft>();

/** Those that a server fills with another type than they are declared with. */
export const unconverted = new WeakSet<PropertyDraft>();

/** The checks from directives that the class-validator preset has kept, as they were before it fitted them. */
export const keptChecks = new WeakMap<PropertyDraft, Call[]>();

export function isNumericColumn(column: string): boolean {
  return /^(big ?int|int8|int64|dec|decimal|numeric|fixed)$/.test(column);
}
