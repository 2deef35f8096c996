import { dialectNamed } from "@schemawright/sql";
import type { EntityColumn } from "@schemawright/tables";
import type { EntityOptions } from "../options";

export const OBJECT_TEXT = `
/** Sends an interval, a point or a circle as text. PostgreSQL would misread or refuse it as JSON. */
export const $self = {
  from: (value: unknown): unknown => value,
  to(value: unknown): unknown {
    if ($Array.isArray(value)) return value.map((item) => $self.to(item));
    if (typeof value !== "object" || !value || "@instanceof" in value)
      return value;
    const { x, y, radius } = value as $Record<string, unknown>;
    if (radius !== undefined) return \`<(\${x},\${y}),\${radius}>\`;
    if (x !== undefined) return \`(\${x},\${y})\`;
    const parts = $Object.entries(value).filter(([, amount]) => amount);
    return parts.map(([unit, amount]) => \`\${amount} \${unit}\`).join(" ") || "0";
  },
};`;

/** Whether the driver gives an object for this column, and does not take one back. */
export function isReadAsObject(
  { type, options: { array, transformer } }: EntityColumn,
  { dialect, typeormVersion }: EntityOptions,
): boolean {
  const loaded = dialectNamed(dialect).typeorm.loadedAs(
    { type: String(type) },
    {},
  );
  const isOld = typeormVersion !== "1";
  return (
    !transformer &&
    (loaded === "interval" ||
      (loaded === "point" && (isOld || array === true)) ||
      (loaded === "circle" && isOld && !array))
  );
}
