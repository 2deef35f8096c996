// A table and its copy without what is bound to differ between them. Any member that is not named here is compared.
import type { Column, Dialect, Indexed, Table } from "@schemawright/sql";
import { isPortable } from "./planner";

type Members = Record<string, unknown>;

/** These say how or where a thing is written, and not what it is. */
const WORDING = [
  "definition",
  "declaredType",
  "charset",
  "schema",
  "target",
  "targetColumns",
];

/** Across dialects, these follow from the table of types in the manual, or only describe. */
const OF_ONE_FAMILY = [
  ...[
    "type",
    "domain",
    "isArray",
    "length",
    "precision",
    "scale",
    "width",
    "isUnsigned",
    "isZerofill",
    "enum",
    "geometry",
  ],
  ...["comment", "engine", "withoutRowid", "method", "parameters"],
];

/** The members that hold an expression, which a server rewords each time that it reads one. */
const EXPRESSIONS = ["default", "sql", "expression", "where"];

function without(
  value: unknown,
  ignored: readonly string[],
  reword: (sql: string) => unknown,
): unknown {
  if (Array.isArray(value))
    return value.map((item) => without(item, ignored, reword));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([member]) => !ignored.includes(member))
      .map(([member, inner]) => [
        member,
        EXPRESSIONS.includes(member) && inner
          ? reword(inner)
          : without(inner, ignored, reword),
      ]),
  );
}

/** Gives a key or an index that the target has named the name of the source's on the same columns. */
function withNamesOf<Item extends Indexed & { name?: string }>(
  originals: readonly Item[],
  copies: readonly Item[],
): Item[] {
  const isIn = (list: readonly Item[], { name }: Item): boolean =>
    name !== undefined && list.some((each) => each.name === name);
  const left = originals.filter((each) => !isIn(copies, each));
  const shapeOf = (item: Item): string =>
    JSON.stringify([item.columns, "isUnique" in item && item.isUnique]);
  return copies.map((copy) => {
    const at = isIn(originals, copy)
      ? -1
      : left.findIndex((each) => shapeOf(each) === shapeOf(copy));
    return at < 0 ? copy : { ...copy, name: left.splice(at, 1)[0]!.name };
  });
}

function comparableColumn(column: Column, { primaryKey }: Table): Column {
  const { counter, width, type } = column;
  const isNone = counter || /^NULL(::|$)/i.test(column.default ?? "");
  return {
    ...column,
    // SQLite alone calls a column of a primary key nullable.
    isNullable: column.isNullable && !primaryKey?.columns.includes(column.name),
    default: isNone ? undefined : column.default,
    // MySQL has dropped the widths that only suggest how to show a number.
    width: type === "bit" || width === 1 ? width : undefined,
  };
}

/** MariaDB cannot print a default of bytes. Where it notes one in a copy, it has taken the source's. */
function withUnprintedDefaults(original: Table, copy: Table): Table {
  const notes = copy.others.filter(
    ({ kind }) => kind === "defaults that the server cannot print",
  );
  return {
    ...copy,
    columns: copy.columns.map((column, at) =>
      notes.some(({ name }) => name === column.name)
        ? { ...column, default: original.columns[at]!.default }
        : column,
    ),
    others: copy.others.filter((each) => !notes.includes(each)),
  };
}

/** In terms that all dialects share. */
function neutral(table: Table): Table {
  const action = (given: string): string =>
    given === "RESTRICT" ? "NO ACTION" : given;
  return {
    ...table,
    columns: table.columns.map((column) => ({
      ...column,
      counter: column.counter && "increment",
      onUpdate: column.onUpdate && "CURRENT_TIMESTAMP",
    })),
    foreignKeys: table.foreignKeys.map((key) => ({
      ...key,
      onDelete: action(key.onDelete),
      onUpdate: action(key.onUpdate),
    })),
  };
}

/** A unique index of one dialect is a unique key of another. All compare text exactly, unless a collation says otherwise. */
function translated(table: Table): Table {
  const isKey = (index: Table["indexes"][0]): boolean =>
    index.isUnique && isPortable(index);
  return {
    ...table,
    collation: undefined,
    columns: table.columns.map((column) =>
      /^"?(\w+_bin|binary|C|POSIX)"?$/i.test(column.collation ?? "")
        ? { ...column, collation: undefined }
        : column,
    ),
    uniques: [
      ...table.uniques,
      ...table.indexes.filter(isKey).map(({ isUnique: _, ...key }) => key),
    ],
    indexes: table.indexes.filter((index) => !isKey(index)),
  };
}

export function comparable(
  original: Table,
  copy: Table,
  from: Dialect,
  to: Dialect,
): [Members, Members] {
  const isTranslated = from.family !== to.family;
  const [ours, theirs] = [original, withUnprintedDefaults(original, copy)].map(
    (given) => {
      const table = {
        ...given,
        columns: given.columns.map((each) => comparableColumn(each, given)),
        checks: given.checks.map((each) => ({
          ...each,
          name: each.name ?? `(${each.expression})`,
        })),
        triggers: given.triggers ?? [],
      };
      if (from === to) return table;
      return isTranslated ? translated(neutral(table)) : neutral(table);
    },
  ) as [Table, Table];
  const renamed: Table = {
    ...theirs,
    name: ours.name,
    primaryKey: theirs.primaryKey && {
      ...theirs.primaryKey,
      name: ours.primaryKey?.name,
    },
    uniques: withNamesOf(ours.uniques, theirs.uniques),
    indexes: withNamesOf(
      isTranslated ? ours.indexes.filter(isPortable) : [],
      theirs.indexes,
    ),
    foreignKeys: withNamesOf(ours.foreignKeys, theirs.foreignKeys),
  };
  const ignored = [...WORDING, ...(isTranslated ? OF_ONE_FAMILY : [])];
  // Rewording keeps the letters beyond ASCII, which are those that a server may garble.
  const reword = (sql: string): unknown => [
    isTranslated ? "" : sql.replace(/\p{ASCII}/gu, ""),
  ];
  return [
    without(ours, ignored, reword) as Members,
    without(renamed, ignored, reword) as Members,
  ];
}
