import { isDecimalScalar, scalarMapping } from "@schemawright/classes";
import { nullability, typeNamed, type EnumType } from "@schemawright/schema";
import type { Dialect, SizedType, Storage } from "@schemawright/sql";
import {
  defaultEnumName,
  newColumn,
  type ColumnDefinition,
  type ColumnMode,
  type EntityColumn,
} from "@schemawright/tables";
import { fitArguments, fitDefaultSizes, keepDigits } from "./columnArguments";
import { columnDefaults } from "./columnDefaults";
import { COLUMN_DIRECTIVES } from "./directives/directives";
import { holdsAny } from "./jsonContents";
import type { TableField, Tables, TableType } from "./tables";
import {
  bigIntTransformer,
  decimalTransformer,
  isJsonColumn,
  jsonTextTransformer,
  jsonTransformer,
  nullItemsTransformer,
} from "./transformers";

const MODES: Record<string, ColumnMode> = {
  CreateDateColumn: "createDate",
  UpdateDateColumn: "updateDate",
  DeleteDateColumn: "deleteDate",
  VersionColumn: "version",
};

/** The arguments of any of the column directives. */
type ColumnArguments = Omit<ColumnDefinition, "type" | "enum"> & {
  type?: string;
  enum?: string[];
  strategy?: string;
};

export function scalarStorage(
  name: string,
  isIndexed: boolean,
  { scalars }: Partial<Pick<Tables, "scalars">>,
): Storage {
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
  dialect: Dialect,
): SizedType {
  return dialect.typeorm.storage[scalarStorage(scalar, isIndexed, {})];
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

function inferredColumn(
  { name, field, path }: TableField,
  table: TableType,
  isIndexed: boolean,
  tables: Tables,
): ColumnDefinition {
  const { dialect, model } = tables;
  const kind = typeNamed(model, field.type)?.type ?? "Scalar";
  const { reads } = dialect.typeorm;
  let storage: Storage =
    kind === "Enum"
      ? "enum"
      : kind === "Scalar"
        ? scalarStorage(field.type, isIndexed, tables)
        : "json";
  const isArray =
    reads.has("array") && nullability(field).length === 2 && storage !== "json";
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

  const column = {
    ...dialect.typeorm.storage[storage],
    array: isArray || undefined,
  };
  // The driver turns the items of a numeric array into floats.
  if (isArray && (storage === "bigint" || storage === "decimal"))
    column.type = "text";
  if (storage === "bigint")
    return { ...column, transformer: bigIntTransformer };
  if (storage === "decimal" && column.scale)
    return { ...column, transformer: decimalTransformer };
  if (storage === "json")
    return {
      ...column,
      transformer: holdsNonJson(field.type, tables)
        ? jsonTransformer
        : undefined,
    };
  if (storage !== "enum") return column;
  const values = (model[field.type] as EnumType).fields;
  return {
    ...column,
    enum: { form: "reference", name: field.type, values: [...values] },
    transformer:
      isArray && nullability(field)[1] && !values.includes("NULL")
        ? nullItemsTransformer
        : undefined,
    enumName: reads.has("enumName")
      ? tables.override(defaultEnumName(table.tableName, name))
      : undefined,
  };
}

/** Whether a generated key is a bigint, and says neither its strategy nor its type. */
function isPlainBigKey(
  { field, directives, isPrimary }: TableField,
  { scalars, options }: Tables,
): boolean {
  return (
    isPrimary &&
    !options.legacyTables &&
    scalarMapping(field.type, scalars) === "bigint" &&
    directives.first("PrimaryGeneratedColumn", "Generated") !== undefined &&
    directives
      .all(...COLUMN_DIRECTIVES, "Generated")
      .every((args) => (args.strategy ?? args.type) === undefined)
  );
}

/** The column of a field: what its type implies, under what its directives say. */
export function columnOf(
  source: TableField,
  table: TableType,
  isIndexed: boolean,
  tables: Tables,
): EntityColumn {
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
    enum: listed,
    ...given
  }: ColumnArguments = (directive &&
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
  const inferred = inferredColumn(source, table, isKeyed, tables);

  const generator: ColumnArguments | undefined =
    directive === "PrimaryGeneratedColumn"
      ? { strategy: named }
      : directives.take("Generated");
  if (isPlainBigKey(source, tables)) given.type = "bigint";
  const generated =
    generator &&
    (generator.strategy ??
      (inferred.type === "int" || given.type !== undefined
        ? "increment"
        : "uuid"));
  let type = inferred;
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

  const column: ColumnDefinition = {
    ...type,
    name: tables.override(name),
    primary: isPrimary || undefined,
    nullable: (field.isNullable && !isPrimary && !generated) || undefined,
    generated,
    generatedIdentity: generator?.generatedIdentity,
    comment: tables.commentOf(field),
    mode: directive && MODES[directive],
    ...(listed && { enum: { form: "list", values: listed } }),
    // TypeORM would send SQLite a value for it, which is refused.
    ...(given.asExpression !== undefined && { insert: false, update: false }),
    ...given,
  };
  if (directive) {
    fitDefaultSizes(column, type, directives.written(directive)!, tables);
    fitArguments(column, directives.first(directive)!, source, tables);
    keepDigits(column, directives.written(directive)!.default, source, tables);
  }
  if (column.type === "simple-json" && column.transformer === jsonTransformer) {
    column.type = "text";
    column.transformer = [jsonTransformer, jsonTextTransformer];
  }
  return newColumn({ path: [table.name] }, name, {
    ...column,
    ...columnDefaults(column, defaultSql, source, tables),
  });
}

function ignoredOptions(
  args: ColumnArguments,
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
