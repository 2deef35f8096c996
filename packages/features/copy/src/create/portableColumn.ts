// A column in another dialect, as near to the source's as that dialect allows.
import type { Column, Dialect, TypeNeed } from "@schemawright/sql";
import { isBoolean, kindOf, rangeOf } from "../values/kinds";

function needOf(column: Column, from: Dialect): TypeNeed {
  const kind = kindOf(column, from);
  const { bits, hasZone, isDuration } = from.columnType(column.type) ?? {};
  if (isBoolean(column, from)) return { kind: "boolean" };
  switch (kind) {
    case "integer": {
      const needed = rangeOf(column, from)[1].toString(2).length + 1;
      // Nothing wider than a bigint can be counted up.
      return { kind, bits: column.counter ? Math.min(needed, 64) : needed };
    }
    case "decimal": {
      const { precision, scale = 0 } =
        column.type === "money" ? { precision: 19, scale: 2 } : column;
      return scale < 0 ? { kind } : { kind, precision, scale };
    }
    case "text":
      return { kind, length: column.length };
    case "array":
      return { kind: "json" };
    default:
      return { kind: isDuration ? "duration" : kind, bits, hasZone };
  }
}

/** The type in `to` that holds what the column can. */
export function portableType(
  column: Column,
  from: Dialect,
  to: Dialect,
  keyWidth?: number,
): Pick<Column, "type" | "declaredType"> {
  const declaredType = to.ddl.typeFor({ ...needOf(column, from), keyWidth });
  return { type: declaredType.split("(")[0]!.toLowerCase(), declaredType };
}

const CLOCK =
  /^(now\(\)|(current_|local)timestamp(\(\d*\))?|datetime\('now'\))$/i;

/** Undefined for a default that is more than a constant or the time. */
export function portableDefault(
  column: Column,
  from: Dialect,
  to: Dialect,
): string | undefined {
  const sql = (column.default ?? "")
    .replace(/::[\w ."]+(\([\d,]+\))?$/, "")
    .replace(/^\((.*)\)$/s, "$1");
  const kind = kindOf(column, from);
  if (CLOCK.test(sql) && kind === "timestamp") return to.ddl.currentTime;
  if (isBoolean(column, from)) {
    const [, yes, no] = /^b?'?(?:(1|t|true)|(0|f|false))'?$/i.exec(sql) ?? [];
    return yes ? "TRUE" : no && "FALSE";
  }
  if (/^-?\d+(\.\d+)?$/.test(sql)) return sql;
  const text = from.readText(sql);
  const isPortable =
    text !== undefined &&
    kind !== "array" &&
    kind !== "bytes" &&
    !text.includes("\0");
  return isPortable ? to.quoteText(text) : undefined;
}
