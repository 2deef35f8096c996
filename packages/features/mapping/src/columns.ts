import { isDecimalScalar, scalarMapping } from "@schemawright/classes";
import { nullability, typeNamed, type EnumType } from "@schemawright/schema";
import type { DialectName } from "@schemawright/sql";
import { fitArguments, fitDefaultSizes, keepDigits } from "./columnArguments";
import { columnDefaults } from "./columnDefaults";
import { COLUMN_DIRECTIVES } from "./directives/directives";
import { holdsAny } from "./jsonContents";
import type { Options, Table, TableField, Tables } from "./tables";
import {
  bigIntTransformer,
  decimalTransformer,
  isJsonColumn,
  jsonTextTransformer,
  jsonTransformer,
  nullItemsTransformer,
} from "./transformers";

const FLAGS: Record<string, string> = {
  CreateDateColumn: "createDate",
  UpdateDateColumn: "updateDate",
  DeleteDateColumn: "deleteDate",
  VersionColumn: "version",
};

const row = (
  postgres: string | Options,
  mysql: string | Options,
  sqlite: string,
): Record<DialectName, Options> => {
  const options = (type: string | Options): Options =>
    typeof type === "string" ? { type } : type;
  return {
    postgres: options(postgres),
    mysql: options(mysql),
    sqlite: options(sqlite),
  };
};

/** SQLite would round an exact number, so there it is text. MySQL cannot index text or blobs. */
const TYPES = {
  key: row("varchar", "varchar", "varchar"),
  text: row("text", "text", "text"),
  indexedText: row("text", "varchar", "text"),
  uuid: row("uuid", { type: "varchar", length: 36 }, "varchar"),
  int: row("int", "int", "int"),
  float: row("double precision", "double", "real"),
  boolean: row("boolean", "boolean", "boolean"),
  date: row("timestamptz", { type: "datetime", precision: 6 }, "datetime"),
  bigint: row("numeric", { type: "decimal", precision: 65, scale: 0 }, "text"),
  decimal: row(
    "numeric",
    { type: "decimal", precision: 65, scale: 30 },
    "text",
  ),
  bytes: row("bytea", "longblob", "blob"),
  indexedBytes: row("bytea", { type: "varbinary", length: 255 }, "blob"),
  enum: row("enum", "enum", "simple-enum"),
  json: row("jsonb", "json", "simple-json"),
};

function scalarStorage(
  name: string,
  isIndexed: boolean,
  { scalars }: Partial<Tables>,
): keyof typeof TYPES {
  switch (scalarMapping(name, scalars)) {
    case "string":
      if (/^(UUID|GUID|uuid)$/.test(name)) return "uuid";
      if (isDecimalScalar(name)) return "decimal";
      return name === "ID" ? "key" : isIndexed ? "indexedText" : "text";
    case "number":
      return /(Int|Short|Byte|ID)$/.test(name) ? "int" : "float";
    case "boolean":
      return "boolean";
    case "bigint":
      return "bigint";
    case "Date":
      return "date";
    case "Uint8Array":
      return isIndexed ? "indexedBytes" : "bytes";
    default:
      return "json";
  }
}

/** The column of a field with this scalar, if no directive gives it a type. */
export function impliedColumn(
  scalar: string,
  isIndexed: boolean,
  dialect: DialectName,
): Options {
  return TYPES[scalarStorage(scalar, isIndexed, {})][dialect];
}

/** Whether a value of a type can hold something that JSON has no form for. */
function holdsNonJson(start: string, { model, scalars }: Tables): boolean {
  return holdsAny(
    start,
    model,
    (name) =>
      (typeNamed(model, name)?.type ?? "Scalar") === "Scalar" &&
      ["bigint", "Date", "Uint8Array"].includes(
        scalarMapping(name, scalars) as string,
      ),
  );
}

/** `enumValue` gives what stands for an enum in the options. */
function inferredColumn(
  { name, field, path }: TableField,
  table: Table,
  isIndexed: boolean,
  tables: Tables,
  enumValue: (name: string) => unknown,
): Options {
  const { dialect, model } = tables;
  const kind = typeNamed(model, field.type)?.type ?? "Scalar";
  let storage =
    kind === "Enum"
      ? "enum"
      : kind === "Scalar"
        ? scalarStorage(field.type, isIndexed, tables)
        : "json";
  const isArray =
    dialect === "postgres" &&
    nullability(field).length === 2 &&
    storage !== "json";
  if (field.isList && !isArray) storage = "json";
  if (
    storage === "enum" &&
    (model[field.type] as EnumType).fields.length === 0
  ) {
    tables.warn(
      "inexpressible",
      path,
      `${field.type} has no values, so ${name} is a text column.`,
    );
    storage = isIndexed ? "indexedText" : "text";
  }

  const column = { ...TYPES[storage][dialect], array: isArray || undefined };
  // The driver turns the items of a numeric array into floats.
  if (isArray && (storage === "bigint" || storage === "decimal"))
    Object.assign(column, { type: "text" });
  if (storage === "bigint")
    return { ...column, transformer: bigIntTransformer };
  if (storage === "decimal" && dialect === "mysql")
    return { ...column, transformer: decimalTransformer };
  if (storage === "json")
    return {
      ...column,
      transformer: holdsNonJson(field.type, tables)
        ? jsonTransformer
        : undefined,
    };
  if (storage !== "enum") return column;
  return {
    ...column,
    enum: enumValue(field.type),
    transformer:
      isArray &&
      nullability(field)[1] &&
      !(model[field.type] as EnumType).fields.includes("NULL")
        ? nullItemsTransformer
        : undefined,
    enumName:
      dialect === "postgres"
        ? tables.override(`${table.tableName}_${name.toLowerCase()}_enum`)
        : undefined,
  };
}

/** The options of a column: what its type implies, under what its directives say. */
export function columnOf(
  source: TableField,
  table: Table,
  isIndexed: boolean,
  tables: Tables,
  enumValue: (name: string) => unknown,
): Options {
  const { name, field, path, directives, isPrimary } = source;
  const [directive, second] = directives.among(COLUMN_DIRECTIVES);
  if (second && directives.take(second))
    tables.error(
      "invalid-directive",
      path,
      `@${directive} and @${second} cannot both be on one field.`,
    );
  const {
    defaultSql,
    strategy: named,
    ...given
  } = (directive &&
    directives.take(
      directive,
      ignoredOptions(directives.first(directive)!, directive),
    )) ??
  {};
  const isKeyed =
    isIndexed ||
    isPrimary ||
    given.unique === true ||
    given.length !== undefined ||
    given.default !== undefined;
  const inferred = inferredColumn(source, table, isKeyed, tables, enumValue);

  const generator: Options | undefined =
    directive === "PrimaryGeneratedColumn"
      ? { strategy: named }
      : directives.take("Generated");
  const generated =
    generator &&
    (generator.strategy ??
      (inferred.type === "int" || given.type !== undefined
        ? "increment"
        : "uuid"));
  let type: Options = inferred;
  if (given.type !== undefined)
    type = {
      // These hold a whole list themselves.
      array: /json|simple-array/.test(String(given.type))
        ? undefined
        : inferred.array,
      enum: inferred.enum,
      // A column that is given its scale shows it.
      transformer:
        inferred.transformer === decimalTransformer
          ? undefined
          : (inferred.transformer ??
            (inferred.array &&
            isJsonColumn(given) &&
            holdsNonJson(field.type, tables)
              ? jsonTransformer
              : undefined)),
    };
  else if (generated) type = { type: generated === "uuid" ? "uuid" : "int" };
  else if (given.length !== undefined && inferred.type === "text")
    type = { ...inferred, type: "varchar" };

  const column: Options = {
    ...type,
    name: tables.override(name),
    primary: isPrimary || undefined,
    nullable: (field.isNullable && !isPrimary && !generated) || undefined,
    generated,
    generatedIdentity: generator?.generatedIdentity,
    comment: tables.commentOf(field),
    ...(directive && FLAGS[directive] && { [FLAGS[directive]]: true }),
    // TypeORM would send SQLite a value for it, which is refused.
    ...(given.asExpression !== undefined && { insert: false, update: false }),
    ...given,
  };
  if (directive) {
    fitDefaultSizes(column, type, directives.written(directive)!, tables);
    fitArguments(column, directives.first(directive)!, source, tables);
    keepDigits(column, directives.written(directive)!.default, source, tables);
  }
  if (column.type === "simple-json" && column.transformer === jsonTransformer)
    Object.assign(column, {
      type: "text",
      transformer: [jsonTransformer, jsonTextTransformer],
    });
  return {
    ...column,
    ...columnDefaults(column, defaultSql as string | undefined, source, tables),
  };
}

function ignoredOptions(
  args: Options,
  directive: string,
): Record<string, string> {
  return {
    ...(args.defaultSql !== undefined && {
      default: "gives way to defaultSql",
    }),
    ...(args.exactSql !== undefined && {
      default: "gives way to exactSql",
      defaultSql: "gives way to exactSql",
    }),
    ...(directive === "VersionColumn" && {
      type: "has no effect, since TypeORM sets it",
    }),
  };
}
