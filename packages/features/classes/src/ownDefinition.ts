// A schema may define a directive in its own way, under a name for which a preset has a meaning.

import type { DirectiveUse } from "@schemawright/schema";
import { fitsDefinition, writtenArguments } from "./definedUses";

/** What a preset does, in place of refusing it, with a use that fits the schema's definition and not its own. */
export interface OwnDefinition {
  /** Goes on without an argument. */
  passOver(argument: string, reason: string): void;
  /** Whether an argument has its value from the definition. */
  isDefault(argument: string): boolean;
  /** Stops, and leaves the whole use out. */
  giveUp(): never;
}

export interface OwnReading<Result> {
  /** Undefined if the use is left out. */
  result?: Result;
  /** The arguments that were passed over, each with why. */
  ignored: Record<string, string>;
}

export const DEFINED_OTHERWISE =
  "is defined by the schema in another way than the preset knows it";

class GivenUp extends Error {}

/** `read` gets nothing where the schema has no definition that the use fits. */
export function underOwnDefinition<Result>(
  { args }: DirectiveUse,
  read: (ownDefinition?: OwnDefinition) => Result,
): OwnReading<Result> {
  const ignored: Record<string, string> = Object.create(null);
  if (!fitsDefinition(args)) return { result: read(), ignored };
  try {
    const result = read({
      passOver(argument, reason) {
        ignored[argument] = reason;
      },
      isDefault: (argument) => !Object.hasOwn(writtenArguments(args), argument),
      giveUp() {
        throw new GivenUp();
      },
    });
    return { result, ignored };
  } catch (error) {
    if (error instanceof GivenUp) return { ignored: {} };
    throw error;
  }
}
