// From what a database gives to a form that is the same for all: a bigint, a number, bytes, or text.
import type { Column, Dialect } from "@schemawright/sql";
import { arrayToJson } from "./arrays";
import { isSingleFloat, kindOf } from "./kinds";
import { shortestSingle } from "./numbers";
import type { Present } from "./value";

export type Conversion = (value: Present) => Present;

export const same: Conversion = (value) => value;

const ofText = (convert: (text: string) => Present) => convert as Conversion;

/** Servers give numbers as text. */
function numberDecoder(column: Column, dialect: Dialect): Conversion {
  const kind = kindOf(column, dialect);
  if (kind === "integer") return ofText(BigInt);
  if (kind !== "float") return same;
  return isSingleFloat(column, dialect)
    ? (value) => shortestSingle(Number(value))
    : Number;
}

export function mysqlDecoder(column: Column, dialect: Dialect): Conversion {
  const kind = kindOf(column, dialect);
  return kind === "timestamp" || kind === "time"
    ? ofText((text) => text.replace(/\.0*$|(?<=\.\d*)0+$/, ""))
    : numberDecoder(column, dialect);
}

export function postgresDecoder(column: Column, dialect: Dialect): Conversion {
  switch (kindOf(column, dialect)) {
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
    : numberDecoder(column, dialect);
}
