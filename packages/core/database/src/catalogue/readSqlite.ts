import { fail } from "@schemawright/diagnostics";
import {
  emptyTable,
  sqlite,
  type Catalogue,
  type Column,
  type Other,
  type Table,
} from "@schemawright/sql";
import type { Queryable } from "./queryable";
import {
  clausesOf,
  nameIn,
  piecesOf,
  textAfter,
  type Clause,
} from "./sqliteDdl";
import {
  addForeignKeys,
  addIndexes,
  findClause,
  isSame,
  resolveTargets,
} from "./sqliteKeys";

interface ObjectRow {
  type: string;
  name: string;
  tbl_name: string;
  sql: string | null;
}

interface ColumnRow {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  pk: number;
  hidden: number;
}

/** The tables in which the usual modules keep a virtual one. */
const SHADOW =
  /^_(data|idx|content|docsize|config|segments|segdir|stat|node|parent|rowid)$/;

export async function readSqlite(
  connection: Queryable,
  schemas: readonly string[] | undefined,
): Promise<Catalogue> {
  if (schemas) fail("invalid-option", "SQLite has no schemas to choose from.");
  const objects = await connection.query<ObjectRow>(
    "SELECT * FROM sqlite_master",
  );
  const statements = new Map(objects.map(({ name, sql }) => [name, sql]));
  const virtual = objects
    .filter(({ sql }) => /^CREATE\s+VIRTUAL\b/i.test(sql ?? ""))
    .map(({ name }) => name);
  const others: Other[] = virtual.map((name) => ({
    kind: "virtual tables",
    name,
  }));
  const isInternal = (name: string): boolean =>
    /^sqlite_/i.test(name) ||
    virtual.some(
      (each) =>
        name === each ||
        (name.startsWith(each) && SHADOW.test(name.slice(each.length))),
    );

  const tables: Table[] = [];
  for (const { type, name, sql } of objects) {
    if ((type !== "table" && type !== "view") || isInternal(name)) continue;
    const table = emptyTable({ name }, type);
    const columns = connection.query<ColumnRow>(
      "SELECT * FROM pragma_table_xinfo(?)",
      [name],
    );
    if (type === "table") {
      const clauses = clausesOf(sql!);
      fillTable(table, sql!, await columns, clauses);
      await addIndexes(table, clauses, statements, connection);
      await addForeignKeys(table, clauses, connection);
    } else {
      // Such a view calls a function that only its application has, or names a table that is gone.
      const rows = await columns.catch(() => undefined);
      if (!rows) {
        others.push({ kind: "views that cannot be read", name });
        continue;
      }
      table.columns = rows.map((row) => columnOf(row, []));
      table.definition = textAfter(sql!, "AS");
      if (piecesOf(sql!.slice(0, -table.definition!.length)).at(-2)?.items)
        table.others.push({ kind: "lists of columns of views", name: "" });
    }
    tables.push(table);
  }
  for (const { type, name, tbl_name: owner, sql } of objects) {
    const table =
      type === "trigger" && tables.find((each) => isSame(each.name, owner));
    if (table) (table.triggers ??= []).push({ name, definition: sql! });
  }
  resolveTargets(tables);
  return { dialect: sqlite, tables, others };
}

function fillTable(
  table: Table,
  sql: string,
  rows: readonly ColumnRow[],
  clauses: readonly Clause[],
): void {
  const pieces = piecesOf(sql);
  const options = pieces
    .slice(pieces.findIndex(({ items }) => items))
    .map(({ word }) => word);
  table.definition = sql;
  table.withoutRowid = options.includes("ROWID");
  for (const word of options)
    if (!["", "WITHOUT", "ROWID"].includes(word))
      table.others.push({ kind: `${word} settings`, name: "" });
  table.columns = rows.map((row) => columnOf(row, clauses));

  const columns = rows
    .filter(({ pk }) => pk > 0)
    .sort((a, b) => a.pk - b.pk)
    .map(({ name }) => name);
  const key = clauses.find(({ kind }) => kind === "PRIMARY");
  if (key) table.primaryKey = { name: key.name, columns };
  const [first] = table.columns.filter(({ name }) => name === columns[0]);
  if (columns.length === 1 && first!.type === "integer" && !table.withoutRowid)
    first!.counter = key!.pieces
      .flatMap((piece) => piece.items?.flat() ?? piece)
      .some(({ word }) => word === "AUTOINCREMENT")
      ? "increment"
      : "rowid";

  for (const { kind, name, columns: owners, pieces: rest } of clauses) {
    if (kind === "CHECK")
      table.checks.push({ name, expression: rest[0]!.text.trim() });
    if (rest.some(({ word }) => word === "CONFLICT"))
      table.others.push({ kind: "ON CONFLICT clauses", name: owners.join() });
  }
}

function columnOf(row: ColumnRow, clauses: readonly Clause[]): Column {
  const { name, hidden } = row;
  const [, type, size, scale] =
    /^([^(]*?)\s*(?:\(\s*(\d+)?\s*(?:,\s*(\d+))?[^]*)?$/.exec(
      row.type.toLowerCase(),
    )!;
  const number = (text: string | undefined): number | undefined =>
    text === undefined ? text : Number(text);
  const after = (kind: string): string | undefined =>
    findClause(clauses, [kind], [name])?.pieces[0]?.text;
  return {
    name,
    type: type!,
    declaredType: row.type,
    isNullable: !row.notnull,
    ...(/char|text|[bc]lob/.test(type!)
      ? { length: number(size) }
      : { precision: number(size), scale: number(scale) }),
    default: defaultOf(row.dflt_value),
    computed:
      hidden >= 2 ? { sql: after("AS")!, isStored: hidden === 3 } : undefined,
    collation: after("COLLATE"),
  };
}

/** Only in a default does SQLite take a name, quoted or not, for a text. */
function defaultOf(sql: string | null): string | undefined {
  if (sql === null) return undefined;
  const [piece, more] = piecesOf(sql);
  const isName =
    !more &&
    /^["`[a-z_]/i.test(sql) &&
    !/^(null|true|false|current_(time|date|timestamp))$/i.test(sql);
  return isName ? sqlite.quoteText(nameIn(piece!)) : sql;
}
