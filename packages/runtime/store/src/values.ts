// Rows are stored as they travel, and converted only on their way to and from the application.
import { invalid } from "./errors";
import type { Data, Form } from "./model";

export const isObject = (value: unknown): value is Data =>
  typeof value === "object" && value !== null;

export const mapValues = (
  object: object,
  map: (value: unknown, name: string) => unknown,
): Data =>
  Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name, map(value, name)]),
  );

export const pick = (row: Data, fields: readonly string[]): Data =>
  Object.fromEntries(
    Object.entries(row).filter(([name]) => fields.includes(name)),
  );

export const omitting = (row: Data, fields: readonly string[]): Data =>
  Object.fromEntries(
    Object.entries(row).filter(([name]) => !fields.includes(name)),
  );

function convert(
  value: unknown,
  form: Form | undefined,
  leaf: (value: unknown, form: string) => unknown,
): unknown {
  if (value == null || typeof form === "function" || !form) return value;
  if (Array.isArray(value))
    return value.map((item) => convert(item, form, leaf));
  return typeof form === "string"
    ? leaf(value, form)
    : mapValues(value, (inner, name) => convert(inner, form[name], leaf));
}

export const decode = <Value>(row: Value, forms: Form | undefined): Value =>
  convert(row, forms, (value, form) => {
    if (form === "bigint") return BigInt(value as string);
    if (form === "bytes")
      return Uint8Array.from(atob(value as string), (each) =>
        each.charCodeAt(0),
      );
    // Without a zone, a time would be read as local.
    return new Date(
      /T[\d:.]+$/.test(`${value}`) ? `${value}Z` : (value as string),
    );
  }) as Value;

/** Leaves out what is undefined, and refuses what JSON would turn into null or empty. */
export function encode(data: object, forms: Form | undefined): Data {
  const converted = convert(data, forms, (value, form) => {
    if (value instanceof Uint8Array)
      return btoa(
        Array.from(value, (byte) => String.fromCharCode(byte)).join(""),
      );
    if (!(value instanceof Date) || !value.toJSON()) return value;
    if (form === "epoch") return value.getTime();
    return form === "day" ? value.toJSON().split("T")[0] : value;
  });
  return JSON.parse(
    JSON.stringify(converted, function (this: Data, name, value: unknown) {
      const given = this[name];
      if (
        given instanceof Map ||
        given instanceof Set ||
        ((typeof given === "number" || given instanceof Date) &&
          !Number.isFinite(Number(given)))
      )
        invalid(`${name} is ${given}, which cannot be sent.`);
      return typeof value === "bigint" ? `${value}` : value;
    }),
  ) as Data;
}

/** Converts a row there and back, so that two spellings of one time compare as the same. */
export const respelt = (row: Data, forms: Form | undefined): Data =>
  encode(decode(row, forms), forms);

/** For JSON, whatever the order of its keys. */
export const isSame = (a: unknown, b: unknown): boolean =>
  isObject(a) && isObject(b)
    ? Array.isArray(a) === Array.isArray(b) &&
      Object.keys({ ...a, ...b }).every((name) => isSame(a[name], b[name]))
    : a === b;
