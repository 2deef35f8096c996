// One version of the tables, with the names by which the application knows them.

import {
  inNameOrder,
  type Column,
  type Dialect,
  type Named,
  type Table,
  type ValueKind,
} from "@schemawright/sql";

export interface Snapshot {
  dialect: Dialect;
  tables: MappedTable[];
  /** The table in which TypeORM keeps the SQL of views and computed columns. */
  records: Named;
  /** It was read from a database, which spells types and SQL in its own way. */
  isLive?: boolean;
  /** It was made from a schema, which says more of the values than entities do. */
  isFromSchema?: boolean;
}

export interface FieldName {
  entity: string;
  field: string;
}

export interface MappedTable extends Table {
  columns: MappedColumn[];
  entity?: string;
  /** Of a join table: the field that owns it, and then the one that faces that. */
  linkedBy?: FieldName[];
  /** No migration changes it. */
  isUnmanaged?: boolean;
  /** The indexes that the entity names without defining them. */
  unmanagedIndexes?: string[];
}

export interface Referred {
  table: Named;
  column: string;
}

export interface MappedColumn extends Column {
  /** A column can be both a field and the key of a relation. */
  fields?: string[];
  /** In a join table: whose key it holds. */
  side?: "owner" | "target";
  /** What it refers to for each relation that has no constraint. */
  unchecked?: (Referred & { relation: string })[];
  /** What the values are, where the type does not say, as for JSON in a column of text. */
  holds?: ValueKind;
  /** The schema's name for the enum of the column, or of its items. */
  enumType?: string;
  /** What the JSON in it may hold: `.at: DateTime` for a scalar, `[] = RED` for a value of an enum, and `.at!` or `[]!` for what is required. */
  contents?: string[];
  /** Of a live database: `holds` and `contents` are those of the schema that it last served. */
  isRemembered?: boolean;
}

/** Stands in the place of a field's name for the closure table of a tree. */
export const TREE = "(tree)";

export const RECORDS = "typeorm_metadata";

export const pathOf = ({ schema, name }: Named): string =>
  schema ? `${schema}.${name}` : name;

/** What `holds` is for a column that TypeORM was given this type for. */
export function heldKind(
  given: unknown,
  { type }: Column,
  dialect: Dialect,
): ValueKind | undefined {
  const name = typeof given === "function" ? given.name : String(given);
  const kind = dialect.columnType(name)?.kind;
  // Any UUID is a text too, and an enum shows in its values.
  return /^(json|list|boolean)$/.test(kind ?? "") &&
    kind !== dialect.columnType(type)?.kind
    ? kind
    : undefined;
}

/** Gives the tables one form, whatever they were made from. */
export function finishSnapshot(snapshot: Snapshot): Snapshot {
  const { dialect } = snapshot;
  // An application may describe a join table a second time, as an entity.
  const rank = ({ isUnmanaged, linkedBy }: MappedTable): number =>
    2 * Number(Boolean(isUnmanaged)) + Number(Boolean(linkedBy));
  const byPath = new Map<string, MappedTable>();
  for (const table of snapshot.tables.toSorted((a, b) => rank(a) - rank(b)))
    if (!byPath.has(pathOf(table))) byPath.set(pathOf(table), table);
  const tables = [...byPath.values()];
  for (const table of tables) {
    table.definition =
      table.kind === "table" ? undefined : table.definition?.trim();
    table.checks = table.checks.filter((check) => {
      const column = check.name
        ? undefined
        : table.columns.find(({ name }) =>
            check.expression.startsWith(`${dialect.quoteName(name)} IN (`),
          );
      const values = column && listIn(check.expression, dialect);
      if (values) column.enum = { values };
      return !values;
    });
    for (const column of table.columns) {
      if (column.counter) column.default = undefined;
      if (table.primaryKey?.columns.includes(column.name))
        column.isNullable = false;
      if (column.enum?.name)
        column.enum.name = cutName(column.enum.name, dialect);
    }
  }
  inNameOrder({ dialect, tables, others: [] });
  return { ...snapshot, tables };
}

/** The values of the check that stands for an enum where there is no such type. */
function listIn(check: string, { readText }: Dialect): string[] | undefined {
  return / IN \(((?:'(?:[^']|'')*',?)+)\)$/
    .exec(check)?.[1]
    ?.match(/'(?:[^']|'')*'/g)!
    .map((literal) => readText(literal)!);
}

/** The server keeps only as many bytes of a name as it has room for. */
const cutName = (name: string, { maxNameLength }: Dialect): string =>
  new TextDecoder().decode(
    new TextEncoder().encode(name).slice(0, maxNameLength),
    { stream: true },
  );

/** The column that this one names rows by, through a relation or a foreign key. */
export function referenceOf(
  table: MappedTable,
  column: MappedColumn,
): Referred | undefined {
  const key = table.foreignKeys.find(({ columns }) =>
    columns.includes(column.name),
  );
  return (
    column.unchecked?.[0] ??
    (key && {
      table: key.target,
      column: key.targetColumns[key.columns.indexOf(column.name)]!,
    })
  );
}
