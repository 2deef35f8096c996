import type { Call } from "@schemawright/emit";
import type { PropertyDraft } from "../preset";

/** What a property holds when its column's own type overrules the field's. */
export interface StoredValue {
  /** In TypeScript, such as `string` or `Date`. */
  type: string;
  /** In SQL, such as `decimal`. */
  column: string;
  /** The column holds numbers that a float would round. */
  isExactNumber: boolean;
}

/** What one built-in preset has found out about a property, for those that run after it. */
export interface PropertyFacts {
  stored?: StoredValue;
  /** Its column has a default, so a new row need not have it. */
  isFilledByDatabase?: boolean;
  /** Only the database writes it. It is printed as `readonly`, but a preset may do that to any property. */
  isWrittenByDatabase?: boolean;
  /** It is a field of an input, or an argument, that clients cannot send and that has no default. */
  isNeverSent?: boolean;
  /** A server fills it with another type than it is declared with. */
  isUnconverted?: boolean;
  /** The checks from directives that the class-validator preset has kept, as they were before it fitted them. */
  checks?: Call[];
}

/** The facts are on the draft, and not in its type, since they are no promise to users' presets. */
export const factsOf = (
  draft: PropertyDraft & { facts?: PropertyFacts },
): PropertyFacts => (draft.facts ??= {});
