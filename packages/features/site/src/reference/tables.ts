import { isRecord, own } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import type { EntitySchemaLike } from "@schemawright/mapping";
import { typeNamed, type Model } from "@schemawright/schema";

export interface Column {
  name: string;
  /** The field that it stores. */
  field: string;
  type: string;
  isNullable: boolean;
  isPrimary: boolean;
  default?: string;
  notes: string[];
  /** For one that no field stores: the `Type.field` that it refers to, and is named after. */
  refersTo?: string;
}

/** A foreign key, or a join table. */
export interface Reference {
  field?: string;
  /** A type's name. */
  target: string;
  columns: string[];
  kind: "many-to-one" | "one-to-one" | "many-to-many";
  isNullable: boolean;
  joinTable?: string;
  onDelete?: string;
}

export interface Table {
  type: string;
  name: string;
  isView: boolean;
  /** False where the database is known to differ, as one from `pull` may. */
  isExact: boolean;
  /** A part of its key is not shown. */
  hasMoreKey: boolean;
  columns: Column[];
  references: Reference[];
  constraints: { kind: string; text: string }[];
}

type Options = Record<string, unknown>;
type Schemas = ReadonlyMap<string, EntitySchemaLike>;

const NOTES = {
  unique: "unique",
  generated: "generated",
  asExpression: "computed",
  createDate: "set on insert",
  updateDate: "set on update",
  deleteDate: "set on soft delete",
  version: "counts updates",
};

const listOf = (value: unknown): Options[] =>
  Array.isArray(value) ? (value as Options[]) : [];

function typeOf(column: Options): string {
  const { type, length, precision, scale, unsigned, array } = column;
  const size = [length ?? precision, scale].filter((each) => each != null);
  const name = `${type}`;
  // The size of a timestamp stands before its zone.
  const [, head, zone = ""] = /^(.*?)( with(?:out)? time zone)?$/s.exec(name)!;
  return `${head}${size.length > 0 ? `(${size.join(", ")})` : ""}${zone}${unsigned ? " unsigned" : ""}${array ? "[]" : ""}`;
}

function defaultOf({ default: value, exactSql }: Options): string | undefined {
  if (typeof exactSql === "string") return exactSql;
  if (typeof value === "function") return `${(value as () => unknown)()}`;
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  if (value === undefined) return undefined;
  return isRecord(value) || Array.isArray(value)
    ? JSON.stringify(value, (_, each: unknown) =>
        typeof each === "bigint" ? `${each}` : each,
      )
    : `${value}`;
}

/** As TypeORM's default naming strategy has it. */
const joinColumnName = (relation: string, key: string): string =>
  `${relation}_${key}`.replace(/^([A-Z])|[\s_-](\w)/g, (_, first, next) =>
    next ? capitalise(next) : first.toLowerCase(),
  );

function joinColumns(field: string, relation: Options, schemas: Schemas) {
  const { columns } = schemas.get(relation.target as string)!;
  const keys = Object.keys(columns).filter((key) => columns[key]!.primary);
  const given = listOf(relation.joinColumn);
  const joins = given.some((each) => each.referencedColumnName)
    ? given
    : keys.map((key): Options => ({ ...given[0], referencedColumnName: key }));
  return joins.map(({ name, referencedColumnName = keys[0] }) => ({
    name: `${name ?? joinColumnName(field, `${referencedColumnName}`)}`,
    key: own(columns, `${referencedColumnName}`) ?? {},
    refersTo: `${relation.target}.${referencedColumnName}`,
  }));
}

/** With all its columns and references, whether or not they are shown. */
function wholeTable(
  schema: EntitySchemaLike,
  schemas: Schemas,
): Pick<Table, "columns" | "references"> {
  const columns = Object.entries(schema.columns).map(
    ([field, column]): Column => ({
      name: `${column.name ?? field}`,
      field,
      type: typeOf(column),
      isNullable: Boolean(column.nullable),
      isPrimary: Boolean(column.primary),
      default: defaultOf(column),
      notes: Object.entries(NOTES).flatMap(([key, note]) =>
        column[key] ? note : [],
      ),
    }),
  );
  const references: Reference[] = [];
  for (const [field, relation] of Object.entries(schema.relations)) {
    const { type, target, joinColumn, joinTable, onDelete } = relation;
    if (type !== "many-to-one" && !joinColumn && !joinTable) continue;
    const joins = joinTable ? [] : joinColumns(field, relation, schemas);
    const isNullable = relation.nullable !== false;
    for (const { name, key, refersTo } of joins) {
      const held = columns.find((each) => each.name === name);
      // TypeORM gives a column that holds a foreign key the type of that key.
      if (held) held.type = typeOf(key);
      else
        columns.push({
          name,
          field,
          type: typeOf(key),
          isNullable,
          isPrimary: false,
          refersTo,
          notes: type === "one-to-one" && joins.length === 1 ? ["unique"] : [],
        });
    }
    references.push({
      field,
      target: target as string,
      columns: joins.map(({ name }) => name),
      kind: type as Reference["kind"],
      isNullable,
      joinTable: (joinTable as Options | undefined)?.name as string | undefined,
      onDelete: onDelete as string | undefined,
    });
  }
  for (const { target, columnNames, onDelete } of listOf(schema.foreignKeys)) {
    const held = (columnNames as string[]).map((field) =>
      columns.find((each) => each.field === field)!,
    );
    const names = held.map(({ name }) => name);
    // A relation may lie over a constraint that is made apart from it.
    const twin = references.find(
      (each) => each.target === target && `${each.columns}` === `${names}`,
    );
    if (twin) twin.onDelete = onDelete as string | undefined;
    else
      references.push({
        target: target as string,
        columns: names,
        kind: "many-to-one",
        isNullable: held.some(({ isNullable }) => isNullable),
        onDelete: onDelete as string | undefined,
      });
  }
  return { columns, references };
}

function constraintsOf(
  schema: EntitySchemaLike,
  { columns, references }: Pick<Table, "columns" | "references">,
): Table["constraints"] {
  const namesOf = (field: string) =>
    references.find((each) => each.field === field)?.columns ??
    columns.find((each) => each.field === field)?.name ??
    field;
  const over = (kind: string, { columns: fields, where }: Options) =>
    Array.isArray(fields)
      ? {
          kind,
          text: `${fields.flatMap(namesOf).join(", ")}${where ? ` where ${where}` : ""}`,
        }
      : [];
  return [
    ...listOf(schema.uniques).flatMap((each) => over("Unique", each)),
    ...listOf(schema.indices).flatMap((each) =>
      over(each.unique ? "Unique index" : "Index", each),
    ),
    ...listOf(schema.checks).map(({ expression }) => ({
      kind: "Check",
      text: `${expression}`,
    })),
  ];
}

/** The tables as far as the site shows their types and fields. */
export function shownTables(
  all: readonly EntitySchemaLike[],
  whole: Model,
  shown: Model,
  dialect: string,
): Table[] {
  const schemas = new Map(all.map((each) => [each.name, each]));
  const partsOf = (model: Model, name: string): string[] => {
    const type = typeNamed(model, name);
    if (!type || !("fields" in type)) return [];
    return type.type === "Enum" ? type.fields : Object.keys(type.fields);
  };
  const lacking = (name: string) => {
    const kept = new Set(partsOf(shown, name));
    return partsOf(whole, name).filter((each) => !kept.has(each));
  };
  return all.flatMap((schema) => {
    const type = typeNamed(shown, schema.name);
    if (type?.type !== "Object") return [];
    const table = wholeTable(schema, schemas);
    const gone = lacking(schema.name);
    const has = ({ field, refersTo = "" }: Partial<Column>) => {
      const [target, key] = refersTo.split(".");
      return !gone.includes(field!) && !lacking(target!).includes(key!);
    };
    // SQL text may name a column, or a value of an enum, that is kept back.
    const secrets = new Set(
      [
        ...table.columns.filter((each) => !has(each)).map(({ name }) => name),
        ...Object.values(type.fields).flatMap((field) =>
          schemas.has(field.type) ? [] : lacking(field.type),
        ),
      ].map((word) => word.toLowerCase()),
    );
    const isOpen = (text: string) =>
      [...secrets].every((secret) =>
        /^\w+$/.test(secret)
          ? !text.toLowerCase().split(/\W+/).includes(secret)
          : !text.toLowerCase().includes(secret),
      );
    const keys = table.columns.filter(({ isPrimary }) => isPrimary);
    const isRowNumber =
      dialect === "sqlite" &&
      schema.synchronize !== false &&
      `${keys.map((each) => each.type)}` === "integer";
    return {
      type: schema.name,
      name: [schema.schema, schema.tableName].filter(Boolean).join("."),
      isView: schema.type === "view",
      isExact: schema.synchronize !== false,
      hasMoreKey: table.columns.some((each) => each.isPrimary && !has(each)),
      columns: table.columns.filter(has).map((column) => ({
        ...column,
        // TypeORM's word, which only MySQL shares.
        type:
          dialect === "mysql"
            ? column.type
            : column.type.replace(/^int\b/, "integer"),
        // In SQLite, such a key is the row's own number, whatever its column allows.
        isNullable: column.isNullable && !(isRowNumber && column.isPrimary),
        default: isOpen(column.default ?? "") ? column.default : "…",
      })),
      references: table.references
        .filter((each) => has(each) && typeNamed(shown, each.target))
        .map((each) => ({ ...each, columns: each.columns.filter(isOpen) })),
      constraints: constraintsOf(schema, table).filter(({ text }) =>
        isOpen(text),
      ),
    };
  });
}
