import { mariadb, type Column, type Table } from "@schemawright/sql";
import type { ColumnOptions } from "@schemawright/tables";
import type { Facts } from "../facts";

/** Older Rails wrote `'t'` and `'f'`, and TypeORM loads any text as true. */
function hasWordsForBooleans({ type }: Column, { columns }: Table): boolean {
  const isWorded = (each: Column): boolean =>
    each.type.startsWith("bool") && /^['"][a-z]/i.test(each.default ?? "");
  return type.startsWith("bool") && columns.some(isWorded);
}

/** What to call a type that TypeORM refuses, so that its values at least load as they should. */
function standIn({ type }: Column, { dialect }: Facts): string {
  if (!dialect.abilities.hasTypeAffinity)
    return type === "oid" ? "int" : "text";
  if (type.startsWith("bool")) return "boolean";
  if (/timestamp|datetime/.test(type)) return "datetime";
  // The rest are SQLite's rules for a type that it does not know.
  if (type.includes("int")) return "integer";
  if (type === "char") return "character";
  if (/char|clob|text|string|uuid|guid|enum/.test(type)) return "text";
  return /^$|blob|binary|bytea|any/.test(type) ? "blob" : "numeric";
}

/** Such a column of SQLite's gives texts and numbers alike. Even `string` makes a number of '007'. */
export const isUntyped = ({ type }: Column): boolean =>
  /^(any|string)?$/.test(type);

/** SQLite has no enum. TypeORM makes one as a check, and knows it again by this text. */
export function enumCheckOf(
  { name }: Column,
  { definition = "", checks }: Table,
): { values: string[]; check: Table["checks"][number] } | undefined {
  const start = `"${name}" IN (`;
  const check = checks.find(({ expression }) => expression.startsWith(start));
  const list = check?.expression.slice(start.length, -1) ?? "";
  return definition.includes(`"${name}" varchar CHECK( ${start}`) &&
    /^'[^']*'(,'[^']*')*$/.test(list)
    ? { values: list.slice(1, -1).split("','"), check: check! }
    : undefined;
}

/** MySQL has no boolean, and marks a `tinyint` as one by its width. */
function isBoolean(column: Column, table: Table): boolean {
  return (
    column.type === "tinyint" &&
    column.width === 1 &&
    !column.isUnsigned &&
    /^[01]$/.test(column.default ?? "0") &&
    ![table.primaryKey, ...table.foreignKeys].some((key) =>
      key?.columns.includes(column.name),
    )
  );
}

/** The type that TypeORM is given. It differs from the column's where that one is refused. */
export function typeOf(
  column: Column,
  table: Table,
  facts: Facts,
): { type: string; isStandIn: boolean } {
  const { hasTypeAffinity } = facts.dialect.abilities;
  if (isBoolean(column, table)) return { type: "boolean", isStandIn: false };
  if (hasTypeAffinity && enumCheckOf(column, table))
    return { type: "simple-enum", isStandIn: false };
  if (hasTypeAffinity && hasWordsForBooleans(column, table))
    return { type: "text", isStandIn: true };
  const isKnown =
    facts.supportsType(column.type) &&
    // TypeORM loads a box as one list of numbers, and then saves it as a point.
    column.type !== "cube" &&
    !(column.isArray && /^geo(metry|graphy)$/.test(column.type)) &&
    // TypeORM takes these for other types, and would convert their values.
    !/^simple-/.test(column.type) &&
    !(hasTypeAffinity && /^(uuid|int)$/.test(column.type));
  return {
    type: isKnown ? column.type : standIn(column, facts),
    isStandIn: !isKnown,
  };
}

/** The length, precision and so on. `lose` is told the kind of each that TypeORM cannot say. */
export function sizeOptions(
  column: Column,
  type: string,
  { dialect, hasWidths, typeormVersion }: Facts,
  lose: (kind: string) => void,
): ColumnOptions {
  const { length, precision, scale, width, geometry, isUnsigned } = column;
  const { size: sizedBy } = dialect.columnType(type) ?? {};
  const size: ColumnOptions = {};
  const isSingle =
    dialect.abilities.hasUnlimitedChar && /^(char|bit)$/.test(type);
  if (isSingle && length === undefined) lose("unlimited lengths of char");
  if (sizedBy === "length" && !(isSingle && length === 1)) size.length = length;
  if (column.isArray && type !== "numeric" && precision !== undefined)
    lose("precisions of arrays");
  else if (sizedBy === "precision") Object.assign(size, { precision, scale });

  // MySQL 5.7 printed the widths that MariaDB still does.
  const usual = mariadb.typeorm.impliedSize(column.type, isUnsigned).width;
  if (width !== undefined && width !== usual) {
    if (hasWidths) size.width = width;
    else if (type === "boolean")
      lose("display widths that mark a tinyint as a boolean");
    else lose(type === "bit" ? "lengths of bits" : "display widths");
  }
  if (column.isZerofill && typeormVersion === "1") lose("ZEROFILL");
  else size.zerofill = column.isZerofill || undefined;
  size.unsigned = isUnsigned || undefined;

  // TypeORM 0.3 reads these even where they are not written.
  const isSpatial = dialect.typeorm.loadedAs({ type }, {}) === "GeoJSON";
  if (isSpatial && (geometry || typeormVersion === "0.3"))
    Object.assign(size, {
      spatialFeatureType: geometry?.feature ?? "Geometry",
      srid: geometry?.srid ?? 0,
    });
  return size;
}
