import type { Column, Dialect, Named } from "@schemawright/sql";
import type { ColumnOptions, EntityColumn } from "../entity";
import { columnNameOf, defaultEnumName } from "../naming";

/** The column that TypeORM makes in `table`. */
export function catalogueColumn(
  column: EntityColumn,
  table: Named,
  dialect: Dialect,
): Column {
  const { mode, generated, options } = column;
  const { reads, specialColumns } = dialect.typeorm;
  const name = columnNameOf(column);
  const written = generated === "uuid" ? "uuid" : typeNameOf(column);
  const type = dialect.typeorm.storedType(written);
  const isDated = mode.endsWith("Date");
  const precision =
    options.precision === undefined && isDated
      ? specialColumns.precision
      : options.precision;
  const isDecimal =
    dialect.columnType(type)?.kind === "decimal" &&
    !dialect.abilities.hasTypeAffinity;
  const scale = options.scale ?? (isDecimal ? 0 : undefined);
  const size: Partial<Column> = {
    ...dialect.typeorm.impliedSize(
      written === "uuid" ? written : type,
      options.unsigned,
    ),
    // MariaDB's own type for a UUID takes no length.
    ...(options.length &&
      type !== "uuid" && { length: Number(options.length) }),
    // A time may have no digits after the seconds, while a number has some.
    ...((precision || (precision === 0 && !isDecimal)) && { precision }),
    ...(precision && scale !== undefined && { scale }),
  };
  const values = column.enum?.values?.map(String);
  const enumName = reads.has("enumName")
    ? {
        schema: table.schema,
        name: options.enumName ?? defaultEnumName(table.name, name),
      }
    : undefined;
  const result = {
    name,
    type,
    ...size,
    isNullable:
      (options.nullable ?? options.default === null) || mode === "deleteDate",
    isArray: reads.has("array") && options.array,
    isUnsigned: reads.has("unsigned") && options.unsigned,
    enum:
      values && /^(enum|set)$/.test(type) ? { ...enumName, values } : undefined,
    // Only PostGIS makes the kind of shape a part of the type.
    geometry:
      dialect.columnType("geography") && options.spatialFeatureType
        ? { feature: options.spatialFeatureType, srid: options.srid ?? 0 }
        : undefined,
    default: defaultOf(column, dialect),
    onUpdate: reads.has("onUpdate")
      ? (options.onUpdate ??
        (mode === "updateDate" ? specialColumns.clock : undefined))
      : undefined,
    counter: counterOf(column, dialect),
    computed:
      options.asExpression === undefined
        ? undefined
        : {
            sql: options.asExpression,
            isStored: options.generatedType === "STORED",
          },
    // A collation's name starts with that of its character set.
    charset: reads.has("charset")
      ? (options.charset ?? options.collation?.split("_")[0])
      : undefined,
    collation: options.collation,
    comment: reads.has("comment") ? options.comment || undefined : undefined,
  };
  return { ...result, declaredType: declaredTypeOf(result, dialect) };
}

function typeNameOf({ type, mode }: EntityColumn): string {
  if (mode === "version" || mode === "treeLevel") return "int";
  return typeof type === "function" ? type.name : (type ?? "String");
}

function declaredTypeOf(
  column: Omit<Column, "declaredType">,
  dialect: Dialect,
): string {
  const { type, length, precision, scale, isUnsigned, isArray } = column;
  const { geometry, enum: listed } = column;
  const size =
    listed?.values.map(dialect.quoteText) ??
    (geometry
      ? [geometry.feature, geometry.srid]
      : [length ?? precision, scale].filter((each) => each !== undefined));
  const item = listed?.name
    ? dialect.ddl.path({ schema: listed.schema, name: listed.name })
    : `${type}${size.length > 0 ? `(${size.join(",")})` : ""}`;
  return `${item}${isUnsigned ? " unsigned" : ""}${isArray ? "[]" : ""}`;
}

function counterOf(
  { generated, options }: EntityColumn,
  { typeorm }: Dialect,
): Column["counter"] {
  if (generated === "identity" && typeorm.reads.has("generatedIdentity"))
    return options.generatedIdentity ?? "BY DEFAULT";
  return generated === "increment" ? generated : undefined;
}

function defaultOf(
  { mode, generated, options }: EntityColumn,
  dialect: Dialect,
): string | undefined {
  const { clock, randomUuid } = dialect.typeorm.specialColumns;
  const given =
    options.exactSql ?? options.defaultSql ?? literalOf(options, dialect);
  if (mode === "createDate" || mode === "updateDate") return given ?? clock;
  return given ?? (generated === "uuid" ? randomUuid : undefined);
}

function literalOf(
  { default: value, array }: ColumnOptions,
  dialect: Dialect,
): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "function") return String(value());
  if (typeof value === "boolean")
    return dialect.typeorm.defaults.boolean(value);
  // TypeORM does not escape a text, so the text is SQL already. Where a literal gets a cast, it quotes a number too.
  if (typeof value !== "object")
    return typeof value === "string" || dialect.typeorm.defaults.hasCasts
      ? `'${value}'`
      : String(value);
  return dialect.quoteText(
    array && Array.isArray(value) ? `{${value}}` : JSON.stringify(value),
  );
}

/** The column that TypeORM adds in order to refer to another: it has the type of that one, and nothing else of it. */
export function referringColumn(
  name: string,
  { type, generated, enum: values, options, path }: EntityColumn,
  own: Pick<ColumnOptions, "nullable" | "comment">,
): EntityColumn {
  const { length, precision, scale, unsigned, charset, collation, enumName } =
    options;
  return {
    name,
    path,
    mode: "regular",
    type: generated === "uuid" ? "uuid" : type,
    isPrimary: false,
    isUnique: false,
    isIndexed: false,
    enum: values,
    options: {
      length,
      precision,
      scale,
      unsigned,
      charset,
      collation,
      enumName,
      ...own,
    },
  };
}
