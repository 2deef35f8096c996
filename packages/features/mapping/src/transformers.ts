// The source of these is copied into generated code, so each must stand alone and need no type annotation.

export interface Transformer {
  to(value: unknown): unknown;
  from(value: unknown): unknown;
}

/** For a bigint, or a list of them, that the database holds as digits. */
export const bigIntTransformer: Transformer = {
  to: (value) =>
    Array.isArray(value)
      ? value.map((item) => item?.toString() ?? null)
      : typeof value === "bigint"
        ? value.toString()
        : value,
  from: (value) =>
    Array.isArray(value)
      ? value.map((item) => (item === null ? null : BigInt(item)))
      : typeof value === "string" || typeof value === "number"
        ? BigInt(value)
        : value,
};

/** MySQL fills a decimal up to its column's scale. */
export const decimalTransformer: Transformer = {
  to: (value) => value,
  from: (value) =>
    typeof value === "string"
      ? value.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1")
      : value,
};

/** TypeORM reads a null in an array of an enum as the text "NULL". */
export const nullItemsTransformer: Transformer = {
  to: (value) => value,
  from: (value) =>
    Array.isArray(value)
      ? value.map((item) => (item === "NULL" ? null : item))
      : value,
};

/** For JSON that holds bigints, dates or bytes, which are tagged on the way in. A key that looks like a tag gets one more `$`. */
export const jsonTransformer: Transformer = {
  to: (value) => {
    const tags = new Set();
    const text = JSON.stringify(value, (_, item) => {
      if (typeof item !== "object" || item === null || tags.has(item))
        return item;
      const entries = Object.entries(item).map(([key, child]) => {
        const tag =
          typeof child === "bigint"
            ? { $bigint: child.toString() }
            : child instanceof Date
              ? { $date: child.toISOString() }
              : child instanceof Uint8Array && { $bytes: Array.from(child) };
        tags.add(tag);
        return [key.replace(/^\$+(bigint|date|bytes)$/, "$$$&"), tag || child];
      });
      return Array.isArray(item)
        ? entries.map((entry) => entry[1])
        : Object.fromEntries(entries);
    });
    return value && JSON.parse(text);
  },
  from: (value) => {
    // TypeORM hands a default back a second time, once it is loaded.
    let isLoaded = false;
    const text = JSON.stringify(value, (_, item) => {
      isLoaded ||=
        typeof item === "object" &&
        Object.values(item ?? {}).some(
          (child) =>
            typeof child === "bigint" ||
            child instanceof Date ||
            child instanceof Uint8Array,
        );
      return isLoaded ? null : item;
    });
    if (isLoaded || !value) return value;
    return JSON.parse(text, (_, item) => {
      if (typeof item !== "object" || item === null || Array.isArray(item))
        return item;
      const entries = Object.entries(item);
      if (entries.length === 1 && /^-?\d+$/.test(item.$bigint))
        return BigInt(item.$bigint);
      if (entries.length === 1 && item.$date) return new Date(item.$date);
      if (entries.length === 1 && item.$bytes)
        return Uint8Array.from(item.$bytes);
      return Object.fromEntries(
        entries.map(([key, child]) => [
          key.replace(/^\$(\$+(bigint|date|bytes))$/, "$1"),
          child,
        ]),
      );
    });
  },
};

/** Does the work of a `simple-json` column, which TypeORM 0.3 cannot update once it holds a bigint. */
export const jsonTextTransformer: Transformer = {
  to: (value) => value && JSON.stringify(value),
  from: (value) => (typeof value === "string" ? JSON.parse(value) : value),
};

export function isJsonColumn({
  type,
  transformer,
}: {
  type?: unknown;
  transformer?: unknown;
}): boolean {
  return (
    /^(jsonb?|simple-json)$/.test(String(type)) ||
    [transformer].flat().includes(jsonTextTransformer)
  );
}
