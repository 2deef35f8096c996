import { isRecord } from "@schemawright/diagnostics";
import type { Mapped } from "@schemawright/mapping";
import { typeNamed, type Model } from "@schemawright/schema";
import { postgres } from "@schemawright/sql";
import {
  byName,
  columnNameOf,
  holdsForeignKey,
  relationJoinsOf,
  type ColumnMode,
  type ColumnOptions,
  type EntitiesByName,
  type Entity,
  type EntityColumn,
  type EntityIndex,
  type Relation,
} from "@schemawright/tables";

export interface ShownColumn {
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

export interface ShownTable {
  type: string;
  name: string;
  /** The kind of database that it is in. */
  server: string;
  isView: boolean;
  /** False where the database is known to differ, as one from `pull` may. */
  isExact: boolean;
  /** A part of its key is not shown. */
  hasMoreKey: boolean;
  columns: ShownColumn[];
  references: Reference[];
  constraints: { kind: string; text: string }[];
}

const MODE_NOTES: Partial<Record<ColumnMode, string>> = {
  createDate: "set on insert",
  updateDate: "set on update",
  deleteDate: "set on soft delete",
  version: "counts updates",
};

function typeOf({ type, options }: EntityColumn): string {
  const { length, precision, scale, unsigned, array } = options;
  const size = [length ?? precision, scale].filter((each) => each != null);
  // The size of a timestamp stands before its zone.
  const [, head, zone = ""] = /^(.*?)( with(?:out)? time zone)?$/s.exec(
    `${type}`,
  )!;
  return `${head}${size.length > 0 ? `(${size.join(", ")})` : ""}${zone}${unsigned ? " unsigned" : ""}${array ? "[]" : ""}`;
}

function defaultOf({
  default: value,
  exactSql,
}: ColumnOptions): string | undefined {
  if (exactSql !== undefined) return exactSql;
  if (typeof value === "function") return `${(value as () => unknown)()}`;
  if (typeof value === "string") return postgres.quoteText(value);
  if (value === undefined) return undefined;
  return isRecord(value) || Array.isArray(value)
    ? JSON.stringify(value, (_, each: unknown) =>
        typeof each === "bigint" ? `${each}` : each,
      )
    : `${value}`;
}

/** With all its columns and references, whether or not they are shown. */
function wholeTable(
  entity: Entity,
  entities: EntitiesByName,
): Pick<ShownTable, "columns" | "references"> {
  const joins = relationJoinsOf(entity, entities);
  const joinsOf = (relation: Relation) =>
    joins.filter((join) => join.relation === relation);
  const columns = entity.columns.map((column): ShownColumn => ({
    name: columnNameOf(column),
    field: column.name,
    // TypeORM gives a column that holds a foreign key the type of that key.
    type: typeOf(
      joins.findLast(({ shared }) => shared === column)?.referenced ?? column,
    ),
    isNullable: Boolean(column.options.nullable),
    isPrimary: column.isPrimary,
    default: defaultOf(column.options),
    notes: [
      column.isUnique && "unique",
      column.generated && "generated",
      column.options.asExpression && "computed",
      MODE_NOTES[column.mode],
    ].filter((note): note is string => Boolean(note)),
  }));
  for (const { name, relation, referenced } of joins)
    if (!columns.some((each) => each.name === name))
      columns.push({
        name,
        field: relation.name,
        type: typeOf(referenced),
        isNullable: relation.options.nullable !== false,
        isPrimary: false,
        refersTo: `${relation.target.name}.${referenced.name}`,
        notes:
          relation.kind === "one-to-one" && joinsOf(relation).length === 1
            ? ["unique"]
            : [],
      });

  const references = entity.relations
    .filter((relation) => holdsForeignKey(relation) || relation.joinTable)
    .map((relation): Reference => ({
      field: relation.name,
      target: relation.target.name,
      columns: joinsOf(relation).map(({ name }) => name),
      kind: relation.kind as Reference["kind"],
      isNullable: relation.options.nullable !== false,
      joinTable: relation.joinTable?.name,
      onDelete: relation.options.onDelete,
    }));
  for (const { target, columnNames = [], options } of entity.foreignKeys) {
    const held = columnNames.map((field) =>
      columns.find((each) => each.field === field)!,
    );
    const names = held.map(({ name }) => name);
    // A relation may lie over a constraint that is made apart from it.
    const twin = references.find(
      (each) => each.target === target.name && `${each.columns}` === `${names}`,
    );
    if (twin) twin.onDelete = options.onDelete;
    else
      references.push({
        target: target.name,
        columns: names,
        kind: "many-to-one",
        isNullable: held.some(({ isNullable }) => isNullable),
        onDelete: options.onDelete,
      });
  }
  return { columns, references };
}

function constraintsOf(
  { uniques, indices, checks }: Entity,
  { columns, references }: Pick<ShownTable, "columns" | "references">,
): ShownTable["constraints"] {
  const namesOf = (field: string) =>
    references.find((each) => each.field === field)?.columns ??
    columns.find((each) => each.field === field)?.name ??
    field;
  const over = (
    kind: string,
    { columns: fields, options: { where } }: EntityIndex,
  ) =>
    Array.isArray(fields)
      ? {
          kind,
          text: `${fields.flatMap(namesOf).join(", ")}${where ? ` where ${where}` : ""}`,
        }
      : [];
  return [
    ...uniques.flatMap((each) => over("Unique", each)),
    ...indices.flatMap((each) =>
      over(each.options.unique ? "Unique index" : "Index", each),
    ),
    ...checks.map(({ expression }) => ({ kind: "Check", text: expression })),
  ];
}

/** The tables as far as the site shows their types and fields. */
export function shownTables(
  { entities, dialect }: Mapped,
  whole: Model,
  shown: Model,
): ShownTable[] {
  const named = byName(entities);
  const partsOf = (model: Model, name: string): string[] => {
    const type = typeNamed(model, name);
    if (!type || !("fields" in type)) return [];
    return type.type === "Enum" ? type.fields : Object.keys(type.fields);
  };
  const lacking = (name: string) => {
    const kept = new Set(partsOf(shown, name));
    return partsOf(whole, name).filter((each) => !kept.has(each));
  };
  return entities.flatMap((entity) => {
    const { schemaName, tableName, tableOptions } = entity;
    const isExact = tableOptions.synchronize !== false;
    const type = typeNamed(shown, schemaName);
    if (type?.type !== "Object") return [];
    const table = wholeTable(entity, named);
    const gone = lacking(schemaName);
    const has = ({ field, refersTo = "" }: Partial<ShownColumn>) => {
      const [target, key] = refersTo.split(".");
      return !gone.includes(field!) && !lacking(target!).includes(key!);
    };
    // SQL text may name a column, or a value of an enum, that is kept back.
    const secrets = new Set(
      [
        ...table.columns.filter((each) => !has(each)).map(({ name }) => name),
        ...Object.values(type.fields).flatMap((field) =>
          named.has(field.type) ? [] : lacking(field.type),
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
      dialect.abilities.hasTypeAffinity &&
      isExact &&
      `${keys.map((each) => each.type)}` === "integer";
    return {
      type: schemaName,
      name: [tableOptions.schema, tableName].filter(Boolean).join("."),
      isView: entity.kind === "view",
      isExact,
      server: dialect.title,
      hasMoreKey: table.columns.some((each) => each.isPrimary && !has(each)),
      columns: table.columns.filter(has).map((column) => ({
        ...column,
        type: column.type.replace(/^int\b/, dialect.typeorm.intName),
        // In SQLite, such a key is the row's own number, whatever its column allows.
        isNullable: column.isNullable && !(isRowNumber && column.isPrimary),
        default: isOpen(column.default ?? "") ? column.default : "…",
      })),
      references: table.references
        .filter((each) => has(each) && typeNamed(shown, each.target))
        .map((each) => ({ ...each, columns: each.columns.filter(isOpen) })),
      constraints: constraintsOf(entity, table).filter(({ text }) =>
        isOpen(text),
      ),
    };
  });
}
