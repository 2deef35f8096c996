import { capitalise } from "@schemawright/emit";
import type { ImportsMapEntry } from "./importsMap";

/** A guard that is only `likely` is moved to where it takes effect, but is no error where it cannot be. */
export type GuardKind = "sure" | "likely";

/** The frameworks' own decorators that stand between a request and its resolver. */
export const GUARD_NAMES: ReadonlySet<string> = new Set([
  "Authorized",
  "UseGuards",
  "UseInterceptors",
  "UseMiddleware",
]);

const GUARD_WORDS =
  /auth(?!or(?!i[sz]))|guard|middleware|role|permission|polic(y|ies)|protected|admin/i;

export const isGuardName = (name: string): boolean =>
  GUARD_NAMES.has(name) || GUARD_WORDS.test(name);

/** The kind of guard that an entry makes of a directive, as the `decorator` of that name. */
export function guardKindOf(
  directive: string,
  entry: ImportsMapEntry | undefined,
  decorator: string,
): GuardKind | undefined {
  if (typeof entry === "object" && entry.isGuard !== undefined)
    return entry.isGuard ? "sure" : undefined;
  if (GUARD_NAMES.has(decorator)) return "sure";
  return [directive, decorator].some(isGuardName) ? "likely" : undefined;
}

/** Before a decorator is made, its name is the entry's or else the directive's. */
export function isGuardEntry(
  directive: string,
  entry: ImportsMapEntry | undefined,
): boolean {
  const name = typeof entry === "object" ? entry.name : undefined;
  return (
    guardKindOf(directive, entry, name ?? capitalise(directive)) !== undefined
  );
}
