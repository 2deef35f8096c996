// Helpers for the output. Each adds strict conversions to the config of a scalar.

export const DATE_CODE: string = String.raw`
/** Takes ISO 8601 text whose day is in the calendar. A timestamp may also be milliseconds. */
export function $self<Config extends { name: string }>(
  form: "date" | "dateTime" | "timestamp",
  config: Config,
) {
  const ISO =
    /^(\d{4}-\d\d-\d\d)(T([01]\d|2[0-3]):\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/i;

  function read(value: unknown, isOutput: boolean): $Date {
    const [, day, time] = (typeof value === "string" && ISO.exec(value)) || [];
    // JavaScript takes 30 February for a day in March.
    const isText = day && new $Date(day).toJSON()?.startsWith(day);
    const fits = isText
      ? isOutput || form !== "date" || !time
      : value instanceof $Date ||
        ($Number.isInteger(value) && (isOutput || form === "timestamp"));
    const date = new $Date(fits ? (value as string) : NaN);
    if (!$Number.isNaN(date.getTime())) return date;
    const example = form === "date" ? "2020-01-31" : "2020-01-31T12:00:00Z";
    throw new $TypeError(config.name + " must be a date such as " + example);
  }

  return {
    ...config,
    serialize(value: unknown): string | number {
      const date = read(value, true);
      if (form === "timestamp") return date.getTime();
      return date.toISOString().replace(form === "date" ? /T.*/ : /^/, "");
    },
    parseValue: (value: unknown) => read(value, false),
    parseLiteral: (node: { kind: string; value?: unknown }) =>
      read(node.kind === "IntValue" ? $Number(node.value) : node.value, false),
  };
}`;

export const BIG_INT_CODE: string = String.raw`
/** Takes digits, or a number that has lost none. */
export function $self<Config extends { name: string }>(config: Config) {
  function read(value: unknown): bigint {
    const isText = typeof value === "string" && /^-?\d+$/.test(value);
    if (isText || typeof value === "bigint" || $Number.isSafeInteger(value))
      return $BigInt(value as string);
    throw new $TypeError(config.name + " must be whole, and text if it is big");
  }

  return {
    ...config,
    serialize: (value: unknown) => read(value).toString(),
    parseValue: read,
    parseLiteral: (node: { kind: string; value?: unknown }) => read(node.value),
  };
}`;

export const DECIMAL_CODE: string = String.raw`
/** Takes a number or its text, and gives plain digits without padding. */
export function $self<Config extends { name: string }>(config: Config) {
  const FORM = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

  function read(value: unknown): string {
    const match = typeof value !== "object" && FORM.exec($String(value));
    if (!match) throw new $TypeError(config.name + " must be a decimal number");
    const [, sign, whole = "", fraction = "", exponent = "0"] = match;
    const zeros = "0".repeat($Math.abs($Number(exponent)) + 1);
    const digits = zeros + whole + fraction + zeros;
    const point = zeros.length + whole.length + $Number(exponent);
    let [start, end] = [0, digits.length];
    while (start < point - 1 && digits[start] === "0") start++;
    while (end > point && digits[end - 1] === "0") end--;
    const rest = end > point ? "." + digits.slice(point, end) : "";
    const text = digits.slice(start, point) + rest;
    return sign === "-" && text !== "0" ? sign + text : text;
  }

  return {
    ...config,
    serialize: read,
    parseValue: read,
    parseLiteral: (node: { kind: string; value?: unknown }) => read(node.value),
  };
}`;

export const BYTES_CODE: string = String.raw`
/** Takes and gives base64. */
export function $self<Config extends { name: string }>(config: Config) {
  function read(value: unknown): $Uint8Array {
    const bytes = $Buffer.from($String(value), "base64");
    if (bytes.toString("base64") === value) return bytes;
    throw new $TypeError(config.name + " must be base64");
  }
  return {
    ...config,
    serialize: (value: unknown) =>
      $Buffer.from(value as $Uint8Array).toString("base64"),
    parseValue: read,
    parseLiteral: (node: { kind: string; value?: unknown }) => read(node.value),
  };
}`;

export const INPUT_CODE: string = String.raw`
/** Lets in only values of one type that keep a rule. What a resolver returns goes out as it is. */
export function $self<Config extends { name: string }>(
  rule: {
    type: "string" | "number" | "boolean";
    isWhole?: boolean;
    min?: number;
    max?: number;
    pattern?: string;
    format?: { parseValue(value: unknown): unknown };
  },
  config: Config,
) {
  const { type, isWhole, min = -Infinity, max = Infinity } = rule;
  const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

  function need(isMet: boolean, what: string): void {
    if (!isMet) throw new $TypeError(config.name + " must be " + what);
  }

  function readText(value: unknown): string {
    need(typeof value === "string" || typeof value === "number", "text");
    const text = $String(value);
    need(new $RegExp(rule.pattern ?? "").test(text), "in its format");
    rule.format?.parseValue(text);
    return text;
  }

  function readNumber(value: unknown): number {
    const isDigits = typeof value === "string" && NUMBER.test(value);
    const number = isDigits ? $Number(value) : (value as number);
    need($Number.isFinite(number), "a number");
    need(!isWhole || $Number.isSafeInteger(number), "whole, and below 2^53");
    need(number >= min, min > 0 ? "positive" : "at least " + min);
    need(number <= max, "at most " + max);
    return number;
  }

  function read(value: unknown): unknown {
    if (type === "string") return readText(value);
    if (type === "number") return readNumber(value);
    need(typeof value === "boolean", "true or false");
    return value;
  }

  return {
    ...config,
    parseValue: read,
    parseLiteral: (node: { kind: string; value?: unknown }) => read(node.value),
  };
}`;

export const OBJECT_CODE: string = String.raw`
/** Lets in only objects. */
export function $self<Config extends { name: string }>(config: Config) {
  function parseValue(value: unknown): unknown {
    if (typeof value === "object" && !$Array.isArray(value)) return value;
    throw new $TypeError(config.name + " must be an object");
  }
  return { ...config, parseValue };
}`;
