// Keys in users' data may be `constructor` or `__proto__`, so plain indexing is not safe on it.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads an own property, never an inherited one. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record !== undefined && Object.hasOwn(record, key)
    ? record[key]
    : undefined;
}

/** Writes an own property, even one named `__proto__`. */
export function setOwn<T>(
  record: Record<string, T>,
  key: string,
  value: T,
): void {
  if (key !== "__proto__") record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function withoutUndefined<T extends object>(record: T): T {
  const kept: Partial<T> = {};
  for (const key in record)
    if (record[key] !== undefined) kept[key] = record[key];
  return kept as T;
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

/** Adds an item to the list that a map has for a key, or starts that list. */
export function addToGroup<Key, Item>(
  groups: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
