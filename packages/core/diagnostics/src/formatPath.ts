import type { ObjectPath } from "./diagnostic";

/** Writes a path as JavaScript would: `User.columns["first name"].enum[0]`. */
export function formatPath(path: ObjectPath): string {
  const steps = path.map((key, index) => {
    if (typeof key === "number") return `[${key}]`;
    if (!/^[A-Za-z_$][\w$]*$/.test(key)) return `[${JSON.stringify(key)}]`;
    return index === 0 ? key : `.${key}`;
  });
  return steps.join("") || "(root)";
}
