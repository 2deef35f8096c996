import { own } from "@schemawright/diagnostics";
import {
  arrayType,
  importedSymbol,
  literalType,
  mappedType,
  nullableType,
  referenceType,
  unionType,
  type TypeNode,
} from "@schemawright/emit";
import { dialectNamed, type DialectName } from "@schemawright/sql";
import type { Entity, EntityColumn } from "@schemawright/tables";
import { driverType, isParsedAsArray } from "../valueTypes";
import type { EntityContext } from "./context";

type TypeOptions = EntityContext["options"];

// TypeORM's `insert` and `update` take no `unknown`, and for `any` they take no string, number or boolean at any depth.
const JSON_VALUE = unionType(["object", "string", "number", "boolean"]);
const ANY_VALUE = unionType([JSON_VALUE, "bigint", "null"]);

export function isNullable({ mode, options }: EntityColumn): boolean {
  return (
    mode === "deleteDate" ||
    (options.nullable === undefined
      ? options.default === null
      : options.nullable === true)
  );
}

/** The type of a column's property. `enumType` names the values of its enum, when they have a declaration. */
export function columnPropertyType(
  column: EntityColumn,
  entity: Entity,
  options: TypeOptions,
  enumType?: TypeNode,
): TypeNode {
  const chosen = own(
    options.propertyTypes,
    `${entity.schemaName}.${column.name}`,
  );
  const type =
    chosen === undefined
      ? inferredType(column, options, enumType)
      : mappedType(chosen);
  return isNullable(column) ? nullableType(type) : type;
}

/** What the driver gives for a column, before nulls, and whatever its transformer makes of that. */
export function valueTypeOf(
  column: EntityColumn,
  dialect: DialectName,
): TypeNode {
  const options = { ...column.options, transformer: undefined };
  return inferredType(
    { ...column, options, enum: undefined },
    { dialect },
    undefined,
  );
}

export function inferredType(
  column: EntityColumn,
  options: TypeOptions,
  enumType: TypeNode | undefined,
): TypeNode {
  const { application } = options;
  const dialect = dialectNamed(options.dialect);
  // Only its code knows what a transformer returns.
  if (column.options.transformer) return application ? ANY_VALUE : "unknown";
  let type = driverType(column, dialect, application?.dataSource);
  if (column.mode === "objectId" && type !== "number")
    return referenceType(importedSymbol("mongodb", "ObjectId"));
  const isArray = column.options.array && dialect.typeorm.reads.has("array");
  if (isArray && !isParsedAsArray(column))
    return column.options.hstoreType === "object" ? type : "string";
  if (column.enum) {
    const values = [...new Set(column.enum.values)];
    const isList = column.type === "set" || column.type === "simple-array";
    // Only an enum column turns the text of a number back into one.
    const isTextual =
      isList || (type === "string" && !/enum$/.test(String(column.type)));
    type =
      enumType &&
      !(isTextual && values.some((value) => typeof value === "number"))
        ? enumType
        : unionType(
            values.map((value) =>
              literalType(isTextual ? String(value) : value),
            ),
          );
    if (isList) type = arrayType(type);
  }
  if (type === "unknown" && application) type = JSON_VALUE;
  return isArray ? arrayType(type) : type;
}
