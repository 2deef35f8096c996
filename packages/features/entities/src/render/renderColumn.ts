import { own } from "@schemawright/diagnostics";
import {
  cast,
  globalSymbol,
  optionsOrNothing,
  referenceType,
  type Call,
  type CodeSymbol,
  type Expression,
  type Property,
} from "@schemawright/emit";
import { postgres } from "@schemawright/sql";
import type {
  ColumnMode,
  DeclaredType,
  EntityColumn,
} from "@schemawright/tables";
import type { CarriedOption } from "../application";
import { typeorm } from "../typeormSymbol";
import { isColumnType } from "../valueTypes";
import { columnPropertyType, isNullable } from "./columnType";
import { decorator, type EntityContext } from "./context";
import { foreignKeyDecorator } from "./renderRelation";

type Written = Record<string, Expression>;

/** How a class gives the type of a column: as the schema's expression, through decorator metadata, or as a value. */
type Typing = "named" | "inferred" | "literal";

/** A decorator takes these as undefined, and they do not bear on which decorator or which type a property gets. */
const MAY_BE_UNSET = [
  "name",
  "length",
  "precision",
  "scale",
  "default",
  "onUpdate",
  "charset",
  "collation",
  "comment",
  "transformer",
];

export interface RenderedColumn {
  property: Property;
  /** Only `@Column` reads `unique`; with any other decorator the class has to say it. */
  needsUnique: boolean;
}

/** `isShared` is for a property that also holds a relation, whose type then says nothing about the column. */
export function renderColumn(
  given: EntityColumn,
  context: EntityContext,
  isShared: boolean,
): RenderedColumn {
  const { entity, references, values } = context;
  const column = { ...given, type: given.type ?? defaultType(given, context) };
  const enumSymbol = references.enumOf(column, entity);
  const carried = (key: string, value: unknown): CarriedOption | undefined =>
    values.named.carry([...column.path.slice(1), key], value);
  const namedEnum =
    column.enum?.form === "list"
      ? carried("enum", column.enum.values)
      : column.enum?.form === "object"
        ? carried("enum", column.enum.object)
        : undefined;
  const type = typeExpression(column, context);
  const namedType = carried("type", column.type)?.code;
  const options: Written = {
    type: namedType ?? type,
    enum: namedEnum?.code ?? enumSymbol ?? inlineEnum(column),
    ...values.options(column.options, column.path),
    ...values.unsetOptions(column.options, column.path, MAY_BE_UNSET),
  };
  // A schema's default is text, where `@Column` would decide by the property's type.
  if (column.type === "hstore") options.hstoreType ??= "string";

  const typing = namedType
    ? "named"
    : !isShared && isTypeInferred(column, context)
      ? "inferred"
      : "literal";
  const decorators =
    column.mode === "regular"
      ? regularDecorators(column, options, typing, context)
      : specialDecorators(column, options, context);
  const needsUnique =
    column.isUnique && decorators[0]?.callee !== typeorm("Column");
  if (column.isIndexed) decorators.push(decorator("Index"));
  if (column.foreignKey)
    decorators.push(foreignKeyDecorator(column.foreignKey, context));

  const property: Property = {
    kind: "property",
    name: column.name,
    decorators,
    type: columnPropertyType(
      column,
      entity,
      context.options,
      enumSymbol
        ? references.enumTypeOf(column, enumSymbol)
        : namedEnum?.itemType,
    ),
    isOptional: column.options.select === false,
    isReadonly:
      column.mode !== "regular" ||
      column.generated !== undefined ||
      column.options.asExpression !== undefined,
  };
  return { property, needsUnique };
}

function defaultType(
  { mode, generated, path }: EntityColumn,
  { entity, problems }: EntityContext,
): DeclaredType | undefined {
  if (generated)
    return generated === "uuid"
      ? "uuid"
      : generated === "rowid"
        ? "int"
        : Number;
  if (mode.endsWith("Date")) return Date;
  if ((mode !== "regular" && mode !== "virtual") || entity.kind === "view")
    return undefined;
  problems.warning(
    "invalid-entity",
    [...path, "type"],
    "The column has no type, and is taken to be a string.",
  );
  return String;
}

function typeExpression(
  { type, path }: EntityColumn,
  { problems, options }: EntityContext,
): Expression {
  if (typeof type !== "string") return type && globalSymbol(type.name);
  if (
    options.application?.isDialectAssumed &&
    isColumnType(type) &&
    !postgres.columnType(type) &&
    problems.report.isFirst(`foreign ${type}`)
  )
    problems.warning(
      "invalid-entity",
      [...path, "type"],
      `Postgres has no type "${type}", yet the property types are those of Postgres, since nothing names the database.`,
      "Pass --dialect, or the module with the DataSource. For another database, check the property types.",
    );
  if (isColumnType(type)) return type;
  problems.warning(
    "invalid-entity",
    [...path, "type"],
    `TypeORM lists no column type "${type}".`,
  );
  return cast(type, referenceType(typeorm("ColumnType")));
}

function inlineEnum({ enum: source }: EntityColumn): Expression {
  return source?.form === "object"
    ? Object.fromEntries(source.members)
    : source?.form === "list"
      ? source.values
      : undefined;
}

/** Whether decorator metadata gives TypeORM the very same type. */
function isTypeInferred(
  column: EntityColumn,
  { entity, entitySet, options, declared }: EntityContext,
): boolean {
  if (
    declared?.properties.has(column.name) ||
    options.explicitTypes ||
    isNullable(column) ||
    column.options.charset === "binary" ||
    column.enum ||
    column.options.array ||
    column.options.transformer
  )
    return false;
  if (
    column.generated === "uuid" ||
    own(options.propertyTypes, `${entity.schemaName}.${column.name}`) !==
      undefined
  )
    return false;
  // The compiler records no usable type for `globalThis.Date`.
  if (column.type === Date) return !entitySet.exportNames.has("Date");
  // On SQL Server, a string is an `nvarchar`.
  return (
    typeof column.type === "function" ||
    (column.type === "varchar" && !options.application?.isDialectAssumed)
  );
}

/** The types that `@PrimaryGeneratedColumn` lists for a counter. */
const NUMERIC_KEYS = new Set<unknown>(
  "int int2 int4 int8 integer tinyint smallint mediumint bigint dec decimal smalldecimal fixed numeric number".split(
    " ",
  ),
);

function hasOnly(options: Written, ...allowed: string[]): boolean {
  return Object.keys(options).every(
    (key) => options[key] === undefined || allowed.includes(key),
  );
}

/** For options that a decorator hands on to TypeORM although its type does not list them. */
function widened(
  options: Written,
  allowed: string[],
  wrapper?: CodeSymbol,
): Expression {
  if (hasOnly(options, ...allowed)) return optionsOrNothing(options);
  const type = referenceType(typeorm("ColumnOptions"));
  return cast(options, wrapper ? referenceType(wrapper, type) : type);
}

function generatedDecorator({ generated }: EntityColumn): Call[] {
  return generated ? [decorator("Generated", generated)] : [];
}

function regularDecorators(
  column: EntityColumn,
  options: Written,
  typing: Typing,
  { entity }: EntityContext,
): Call[] {
  const { type, generated, isPrimary, isUnique } = column;
  // This decorator takes only some types, and leaves out the usual one.
  if (isPrimary && generated && typing !== "named") {
    const isCounter = generated === "increment" || generated === "identity";
    const isImplied =
      type === (isCounter ? Number : generated === "uuid" ? "uuid" : "int");
    const rest = {
      ...options,
      type: isImplied ? undefined : options.type,
      nullable: options.nullable || undefined,
    };
    const allowed = [
      "name",
      "comment",
      "primaryKeyConstraintName",
      ...(isCounter && NUMERIC_KEYS.has(type) ? ["type"] : []),
      ...(generated === "increment" ? ["unsigned"] : []),
      ...(generated === "identity" ? ["generatedIdentity"] : []),
    ];
    if (hasOnly(rest, ...allowed) && options.default === undefined)
      return [
        decorator("PrimaryGeneratedColumn", generated, optionsOrNothing(rest)),
      ];
  }
  if (entity.kind === "view" && !isPrimary)
    return [
      decorator("ViewColumn", widened(options, ["name", "transformer"])),
      ...generatedDecorator(column),
    ];

  // The type of `@Generated` does not list this strategy.
  const isIdentity = generated === "identity";
  const typed = {
    ...options,
    ...(typing === "inferred" && { type: undefined }),
    ...(isIdentity && { generated }),
  };
  const main =
    isPrimary && !options.nullable
      ? decorator("PrimaryColumn", optionsOrNothing(typed))
      : decorator(
          "Column",
          optionsOrNothing({
            ...typed,
            primary: isPrimary || undefined,
            unique: isUnique || undefined,
          }),
        );
  return isIdentity ? [main] : [main, ...generatedDecorator(column)];
}

const DECORATORS: Partial<Record<ColumnMode, string>> = {
  createDate: "CreateDateColumn",
  updateDate: "UpdateDateColumn",
  deleteDate: "DeleteDateColumn",
  version: "VersionColumn",
};

function specialDecorators(
  column: EntityColumn,
  given: Written,
  { problems }: EntityContext,
): Call[] {
  const { mode, path } = column;
  const options: Written = { ...given, primary: column.isPrimary || undefined };
  // TypeORM sets the type of these two itself.
  if (mode === "version" || mode === "treeLevel") options.type = undefined;

  let main: Call;
  if (mode === "treeLevel") {
    const extra = Object.keys(options).find(
      (key) => options[key] !== undefined,
    );
    if (extra)
      problems.error(
        "inexpressible",
        [...path, extra],
        `@TreeLevelColumn takes no options, so "${extra}" would be lost.`,
        "Remove the option, or make this an ordinary column.",
      );
    main = decorator("TreeLevelColumn");
  } else if (mode === "objectId") {
    if (!column.isPrimary)
      problems.warning(
        "inexpressible",
        [...path, "objectId"],
        "@ObjectIdColumn makes the column primary, which the schema does not.",
      );
    if (options.name !== undefined && options.name !== "_id")
      problems.ignored([...path, "name"], "on an object id");
    main = decorator(
      "ObjectIdColumn",
      optionsOrNothing({ ...options, name: undefined, primary: undefined }),
    );
  } else if (mode === "virtual") {
    if (!column.options.query)
      problems.invalid(
        [...path, "query"],
        'A virtual property needs a "query".',
      );
    main = decorator(
      "VirtualColumn",
      widened(
        options,
        ["type", "query", "select", "hstoreType", "transformer"],
        globalSymbol("Required"),
      ),
    );
  } else {
    main = decorator(DECORATORS[mode]!, optionsOrNothing(options));
  }
  return [main, ...generatedDecorator(column)];
}
