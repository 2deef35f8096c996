import { capitalise } from "@schemawright/emit";
import { GUARD_NAMES } from "./guards";
import type { Preset } from "./preset";

/** The names of the directives that the presets of a run read themselves. */
export interface KnownDirectives {
  defined: ReadonlySet<string>;
  /** No imports map makes a decorator of these. */
  claimed: ReadonlySet<string>;
  /** Those of presets that do not mark what they use, and so are taken to use everything. */
  trusted: ReadonlySet<string>;
  /** An error unless they take effect, whether or not a map has them. */
  guards: ReadonlySet<string>;
}

const namesIn = (sdl = ""): string[] =>
  [...sdl.matchAll(/\bdirective\s*@(\w+)/g)].map((match) => match[1]!);

function claimedBy({ directives, importsMap = {} }: Preset): string[] {
  return namesIn(directives).filter(
    (name) =>
      !Object.hasOwn(importsMap, name) &&
      !Object.hasOwn(importsMap, capitalise(name)),
  );
}

export function knownDirectives(presets: readonly Preset[]): KnownDirectives {
  const claimed = presets.flatMap(claimedBy);
  return {
    defined: new Set([
      ...claimed,
      ...presets.flatMap(({ sharedDirectives }) => namesIn(sharedDirectives)),
    ]),
    claimed: new Set(claimed),
    trusted: new Set(
      presets.filter((preset) => !preset.marksDirectives).flatMap(claimedBy),
    ),
    guards: presets.some((preset) => preset.placesGuards)
      ? GUARD_NAMES
      : new Set(),
  };
}
