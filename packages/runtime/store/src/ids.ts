// A temporary id has a form of its own, so it is found wherever it stands, even inside JSON.
import { isObject, mapValues } from "./values";

/** `randomUUID` is missing from pages that are not secure. */
export const randomUuid = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0]! & 15).toString(16),
  );

const TEMPORARY = /^(tmp-[\da-f-]{36}|-8765\d{12})$/;

export function temporaryId(isNumeric: boolean | undefined): string | number {
  if (!isNumeric) return `tmp-${randomUuid()}`;
  return -8765e12 - (parseInt(randomUuid().slice(-12), 16) % 1e12);
}

export function temporaryIdsIn(value: unknown): string[] {
  if (isObject(value)) return Object.values(value).flatMap(temporaryIdsIn);
  return TEMPORARY.test(`${value}`) ? [`${value}`] : [];
}

export function replaceId<Value>(
  value: Value,
  old: string,
  id: unknown,
): Value {
  const inner = (each: unknown) => replaceId(each, old, id);
  if (Array.isArray(value)) return value.map(inner) as Value;
  if (isObject(value)) return mapValues(value, inner) as Value;
  if (`${value}` !== old) return value;
  return (typeof value === "string" ? `${id}` : id) as Value;
}
