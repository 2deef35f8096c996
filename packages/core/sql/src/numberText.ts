/** A finite number in decimal digits, with or without an exponent. */
export const NUMBER =
  /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A number, or its text, as digits with no exponent and no padding: `1.5` for `+15.0e-1`. Undefined for anything else. */
export function plainNumber(value: unknown): string | undefined {
  const match = typeof value !== "object" && NUMBER.exec(String(value));
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + whole + fraction;
  const before = digits.slice(0, Math.max(0, point)).padEnd(point, "0");
  const after = digits.slice(before.length).replace(/(?<!0)0+$/, "");
  const text = (before.replace(/^0+/, "") || "0") + (after && `.${after}`);
  return sign === "-" && text !== "0" ? `-${text}` : text;
}
