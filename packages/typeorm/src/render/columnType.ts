import { own } from "@schemawright/diagnostics";
import {
  arrayType,
  importedSymbol,
  literalType,
  mappedType,
  nullableType,
  referenceType,
  unionType,
  type CodeSymbol,
  type TypeNode,
} from "@schemawright/emit";
import type { Column, Entity } from "../entity";
import type { EntityOptions } from "../options";
import { driverType } from "../valueTypes";

export function isNullable({ mode, options }: Column): boolean {
  return (
    mode === "deleteDate" ||
    ((options.nullable as boolean | undefined) ?? options.default === null)
  );
}

/** The type of a column's property. `enumSymbol` is its enum, when that has a declaration. */
export function columnPropertyType(
  column: Column,
  entity: Entity,
  options: EntityOptions,
  enumSymbol?: CodeSymbol,
): TypeNode {
  const chosen = own(
    options.propertyTypes,
    `${entity.schemaName}.${column.name}`,
  );
  const type =
    chosen === undefined
      ? inferredType(column, options, enumSymbol)
      : mappedType(chosen);
  return isNullable(column) ? nullableType(type) : type;
}

function inferredType(
  column: Column,
  { dialect = "postgres" }: EntityOptions,
  enumSymbol: CodeSymbol | undefined,
): TypeNode {
  // Only its code knows what a transformer returns.
  if (column.options.transformer) return "unknown";
  let type = driverType(column, dialect);
  if (column.mode === "objectId" && type !== "number")
    return referenceType(importedSymbol("mongodb", "ObjectId"));
  if (column.enum) {
    const values =
      "values" in column.enum ? [...new Set(column.enum.values)] : [];
    const isTextual = column.type === "set" || column.type === "simple-array";
    type = enumSymbol
      ? referenceType(enumSymbol)
      : unionType(
          values.map((value) => literalType(isTextual ? String(value) : value)),
        );
    if (isTextual) type = arrayType(type);
  }
  return column.options.array && dialect === "postgres"
    ? arrayType(type)
    : type;
}
