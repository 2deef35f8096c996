import { capitalise, type Call } from "@schemawright/emit";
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
  GUARD_WORDS.test(name) ||
  name.split(" ").some((each) => GUARD_NAMES.has(each));

export function guardKindOf(
  directive: string,
  entry: ImportsMapEntry,
  { callee }: Call,
): GuardKind | undefined {
  if (typeof entry === "object" && entry.isGuard !== undefined)
    return entry.isGuard ? "sure" : undefined;
  if (GUARD_NAMES.has(callee.name)) return "sure";
  return GUARD_WORDS.test(`${directive} ${callee.name}`) ? "likely" : undefined;
}

/** Whether the decorator that an entry makes of a directive is, or is likely to be, a guard. */
export function isGuardEntry(
  directive: string,
  entry: ImportsMapEntry | undefined,
): boolean {
  if (typeof entry !== "object") return isGuardName(capitalise(directive));
  return entry.isGuard ?? isGuardName(`${directive} ${entry.name}`);
}
