import type { Column, Dialect } from "@schemawright/database";
import { arrayToJson } from "./arrays";
import { isSingleFloat, kindOf } from "./kinds";
import { shortestSingle } from "./numbers";
import type { Present } from "./value";

export type Conversion = (value: Present) => Present;

const same: Conversion = (value) => value;

/** From what a database gives to a form that is the same for all: a bigint, a number, bytes, or text. */
export function decoder(column: Column, dialect: Dialect): Conversion {
  if (dialect === "sqlite") return same;
  const kind = kindOf(column, dialect);
  if (kind === "integer") return (value) => BigInt(value as string);
  if (kind === "float")
    return isSingleFloat(column, dialect)
      ? (value) => shortestSingle(Number(value))
      : Number;
  const ofText = (convert: (text: string) => Present) => convert as Conversion;
  if (dialect === "mysql")
    return kind === "timestamp" || kind === "time"
      ? ofText((text) => text.replace(/\.0*$|(?<=\.\d*)0+$/, ""))
      : same;
  switch (kind) {
    case "boolean":
      return (value) => (value === "t" ? 1n : 0n);
    case "bytes":
      return ofText((text) => Buffer.from(text.slice(2), "hex"));
    case "timestamp":
      return ofText((text) => text.replace("+00", ""));
    case "array": {
      const item = kindOf({ ...column, isArray: false }, dialect);
      return ofText((text) => arrayToJson(text, item));
    }
  }
  if (column.type === "money")
    return ofText((text) => text.replace(/[$,]/g, ""));
  return column.type === "char"
    ? ofText((text) => text.replace(/ +$/, ""))
    : same;
}
