// The field for a column, with no more directives than the typeorm preset needs to make that column again.

import { withoutUndefined } from "@schemawright/diagnostics";
import type { TypeNode } from "@schemawright/emit";
import { valueTypeOf } from "@schemawright/entities";
import { impliedColumn } from "@schemawright/mapping";
import type { Field } from "@schemawright/schema";
import type { Column, Dialect } from "@schemawright/sql";
import type { ColumnOptions, EntityColumn } from "@schemawright/tables";
import { isUntyped } from "../draft/columnTypes";
import { defaultsToZeros } from "../draft/defaults";
import type { DraftEnum } from "../draft/draft";
import { addDirective, described } from "./sdlParts";

export const isGraphqlEnum = ({ members }: DraftEnum): boolean =>
  members.length > 0 &&
  members.every(({ value }) =>
    /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(value),
  );

export interface ColumnPlace {
  name: string;
  column: Column;
  dialect: Dialect;
  enum: DraftEnum | undefined;
  /** It is in the primary key or in a foreign key. */
  isKey: boolean;
  isIndexed: boolean;
  isOnlyKey: boolean;
  /** The table has a primary key of its own, and none that only stands in. */
  hasPrimaryKey: boolean;
}

function scalarOf(
  value: TypeNode,
  { type: declared, options }: EntityColumn,
  place: ColumnPlace,
): string {
  const type = String(declared);
  if (isUntyped(place.column)) return "JSON";
  if (value === "boolean") return "Boolean";
  if (value === "number") {
    if (!/int|year/.test(type)) return "Float";
    return /big|8/.test(type) || (type === "int" && options.unsigned)
      ? "Long"
      : "Int";
  }
  if (value === "string") {
    if (type === "uuid") return "UUID";
    // TypeORM cannot save a relation through a key that is a bigint.
    if (type === "bigint") return place.isKey ? "ID" : "BigInt";
    if (type === "numeric" || type === "decimal") return "Decimal";
    return { date: "LocalDate", time: "LocalTime" }[type] ?? "String";
  }
  const { name } =
    typeof value === "object" && value.kind === "reference"
      ? value.symbol
      : { name: "" };
  return { Date: "DateTime", Uint8Array: "Bytes" }[name] ?? "JSON";
}

/** The arguments of a column's directive. */
type ColumnArguments = ColumnOptions & { type?: string; enum?: string[] };

export function columnField(given: EntityColumn, place: ColumnPlace): Field {
  const { dialect, column } = place;
  const { isPrimary: primary, generated } = given;
  const { nullable, generatedIdentity, array, comment, ...own } = given.options;
  const options: ColumnArguments = { type: String(given.type), ...own };
  const bare = { ...given, generated: undefined, options: { array } };
  const whole = valueTypeOf(bare, dialect.family);
  const isList = typeof whole === "object" && whole.kind === "array";
  const value = isList ? whole.item : whole;
  const isEnum = place.enum && isGraphqlEnum(place.enum);
  const type = isEnum ? place.enum!.name : scalarOf(value, given, place);
  const readsAsNull = defaultsToZeros(column, dialect);
  const field: Field = {
    ...described(comment ?? column.comment),
    type,
    isNullable:
      (nullable === true && !(primary && place.hasPrimaryKey)) || readsAsNull,
    isList,
    ...(isList && { itemsNullable: [false] }),
  };

  // The preset would read a text for these as a date, as JSON or as something to quote.
  if (
    typeof options.default === "string" &&
    /^(DateTime|JSON|Bytes)$/.test(type)
  ) {
    options.defaultSql = `'${options.default}'`;
    options.default = undefined;
  }
  if (place.enum && !isEnum)
    options.enum = place.enum.members.map((member) => member.value);
  // The preset takes a list for an array, unless it is one of JSON.
  if (
    dialect.typeorm.reads.has("array") &&
    (isList && type !== "JSON") !== (array === true)
  )
    options.array = array === true;
  if (generated && !primary) options.nullable = nullable;
  if (readsAsNull && !nullable && !primary) options.nullable = false;
  if (isImplied(field, options, generated, place)) options.type = undefined;

  const rest = withoutUndefined(options);
  const isAmong = (...keys: string[]): boolean =>
    Object.keys(rest).every((key) => keys.includes(key));
  const strategy = { strategy: generated, generatedIdentity };
  const usual =
    rest.type === undefined && type === "UUID" ? "uuid" : "increment";
  if (generated === usual) strategy.strategy = undefined;
  if (
    primary &&
    generated &&
    isAmong("type", "name", "primaryKeyConstraintName", "unsigned")
  )
    return addDirective(field, "PrimaryGeneratedColumn", {
      ...strategy,
      ...rest,
    });
  if (primary && nullable)
    addDirective(field, "Column", { ...rest, primary, nullable });
  else if (primary && !(place.isOnlyKey && place.name === "id" && isAmong()))
    addDirective(field, "PrimaryColumn", rest);
  else if (!isAmong()) addDirective(field, "Column", rest);
  return generated ? addDirective(field, "Generated", strategy) : field;
}

/** Whether the preset gives the field this type of column by itself. */
function isImplied(
  field: Field,
  options: ColumnArguments,
  generated: string | undefined,
  place: ColumnPlace,
): boolean {
  const { type, length } = options;
  const { dialect } = place;
  if (place.enum) return options.enum === undefined && type !== "set";
  if (field.isList && !place.column.isArray) return false;
  const isKeyed =
    place.isIndexed || length !== undefined || options.default !== undefined;
  const { type: implied, ...size } = impliedColumn(
    field.type,
    isKeyed,
    dialect,
  );
  if (generated) return type === implied && /^(int|uuid)$/.test(String(type));
  if (Object.keys(size).length > 0) return false;
  if (field.isList && /Decimal|BigInt|JSON/.test(field.type)) return false;
  const spelled =
    dialect.abilities.hasTypeAffinity && type === "integer" ? "int" : type;
  return (
    spelled ===
    (length !== undefined && implied === "text" ? "varchar" : implied)
  );
}
