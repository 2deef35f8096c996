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
      : typeof value === "string"
        ? BigInt(value)
        : value,
};

/** For JSON that holds bigints, dates or bytes, which are tagged on the way in. */
export const jsonTransformer: Transformer = {
  to: (value) =>
    value &&
    JSON.parse(
      JSON.stringify(value, (_, item) => {
        if (typeof item !== "object" || item === null) return item;
        const entries = Object.entries(item).map(([key, child]) => {
          if (typeof child === "bigint")
            return [key, { $bigint: child.toString() }];
          if (child instanceof Date)
            return [key, { $date: child.toISOString() }];
          return [
            key,
            child instanceof Uint8Array ? { $bytes: Array.from(child) } : child,
          ];
        });
        return Array.isArray(item)
          ? entries.map((entry) => entry[1])
          : Object.fromEntries(entries);
      }),
    ),
  from: (value) =>
    value &&
    JSON.parse(JSON.stringify(value), (_, item) => {
      if (item?.$bigint) return BigInt(item.$bigint);
      if (item?.$date) return new Date(item.$date);
      return item?.$bytes ? Uint8Array.from(item.$bytes) : item;
    }),
};
