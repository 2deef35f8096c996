// Copied beside generated code, for checks that are compiled together with it.

export type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false;
export type Fits<A, B> = [A] extends [B] ? true : false;

/** Compiles only when the type argument is `true`. */
export function holds<_ extends true>(): void {}

/** Compiles only when the type argument is `false`. */
export function fails<_ extends false>(): void {}

export function equal(actual: unknown, expected: unknown): void {
  const show = (value: unknown) =>
    JSON.stringify(value, (_, item) =>
      typeof item === "bigint" ? `${item}n` : item,
    );
  if (show(actual) !== show(expected))
    throw new Error(`Expected ${show(expected)}, but got ${show(actual)}`);
}
