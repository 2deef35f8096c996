import type { Mask } from "../engine/step";
import { misfit, type Present } from "../values/value";
import type { Masker } from "./builtIn";

/**
 * Gets each value that is not NULL: an integer or a boolean as a bigint, a float as a number, bytes as bytes, and all else as text.
 * `hash` gives 64 hexadecimal digits, keyed by the secret.
 */
export type MaskFunction = (
  value: string | number | bigint | Uint8Array,
  tools: { hash(value: string | number | bigint | Uint8Array): string },
) => string | number | bigint | boolean | Uint8Array | Date | null;

export function userMask(given: MaskFunction, masker: Masker): Mask {
  const tools = {
    hash: (value: Present) => masker.digest(value).toString("hex"),
  };
  return (value) => {
    let result: unknown;
    try {
      result = given(value, tools);
    } catch (error) {
      // Its message may hold the value.
      misfit(
        `its mask throws ${error instanceof Error ? `an error (${error.constructor.name})` : "something"}`,
      );
    }
    if (typeof result === "boolean") return BigInt(result);
    if (result instanceof Date)
      return result.toJSON() ?? misfit("its mask gives an invalid date");
    if (Number.isSafeInteger(result) && typeof value !== "number")
      return BigInt(result as number);
    if (
      result === null ||
      result instanceof Uint8Array ||
      /^(string|number|bigint)$/.test(typeof result)
    )
      return result as Present | null;
    if (result instanceof Promise) result.catch(() => {});
    return misfit(
      `its mask gives ${result instanceof Promise ? "a promise" : result === undefined ? "nothing" : "an object"}`,
    );
  };
}
