/** TypeScript for a value of the same type, so that the compiler can judge a declared one. */
export function code(value) {
  if (value instanceof Date) return "new Date()";
  if (value instanceof Uint8Array) return "new Uint8Array()";
  if (Array.isArray(value)) return `[${value.map(code)}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (!value || typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${code(item)}`)}}`;
}
