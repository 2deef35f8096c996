import type { Queryable } from "./queryable";
import {
  sqlite,
  type ForeignKey,
  type IndexPart,
  type Table,
} from "@schemawright/sql";
import { indexedBy } from "./indexedBy";
import {
  piecesOf,
  textAfter,
  textOf,
  type Clause,
  type Piece,
} from "./sqliteDdl";

interface IndexRow {
  name: string;
  unique: number;
  origin: string;
}

interface IndexColumnRow {
  name: string | null;
  desc: number;
  coll: string;
}

interface ReferenceRow {
  id: number;
  table: string;
  from: string;
  to: string | null;
  on_delete: string;
  on_update: string;
}

const folded = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** SQLite's names ignore the case of ASCII letters. */
export const isSame = (a: string, b: string): boolean =>
  folded(a) === folded(b);

export function findClause(
  clauses: readonly Clause[],
  kinds: readonly string[],
  columns: readonly string[],
): Clause | undefined {
  return clauses.find(
    (clause) =>
      kinds.includes(clause.kind) &&
      isSame(clause.columns.join("\0"), columns.join("\0")),
  );
}

export async function addIndexes(
  table: Table,
  clauses: readonly Clause[],
  statements: ReadonlyMap<string, string | null>,
  connection: Queryable,
): Promise<void> {
  for (const { name, unique, origin } of await connection.query<IndexRow>(
    "SELECT * FROM pragma_index_list(?)",
    [table.name],
  )) {
    const rows = await connection.query<IndexColumnRow>(
      "SELECT * FROM pragma_index_xinfo(?) WHERE key ORDER BY seqno",
      [name],
    );
    const definition = statements.get(name) ?? "";
    const items = piecesOf(definition).find((piece) => piece.items)?.items;
    const indexed = indexedBy(
      rows.map((row, at) => ({
        column: row.name ?? undefined,
        expression:
          row.name === null
            ? textOf(definition, withoutOptions(items![at]!))
            : undefined,
        ...optionsOf(row, table),
      })),
    );
    if (origin === "pk") table.primaryKey!.parts = indexed.parts;
    else if (origin === "u")
      table.uniques.push({
        name: findClause(clauses, ["UNIQUE"], indexed.columns)?.name,
        ...indexed,
      });
    else
      table.indexes.push({
        name,
        ...indexed,
        isUnique: unique === 1,
        method: "btree",
        where: textAfter(definition, "WHERE"),
        definition,
      });
  }
}

function optionsOf(row: IndexColumnRow, table: Table): IndexPart {
  const column = table.columns.find(({ name }) => name === row.name);
  const usual = column?.collation?.replace(/\W/g, "") ?? "BINARY";
  return {
    collation: isSame(usual, row.coll) ? undefined : sqlite.quoteName(row.coll),
    isDescending: row.desc === 1 || undefined,
  };
}

/** An indexed expression without the collation and the direction at its end. */
function withoutOptions(item: readonly Piece[]): readonly Piece[] {
  const rest = /^(ASC|DESC)$/.test(item.at(-1)!.word)
    ? item.slice(0, -1)
    : item;
  return rest.at(-2)?.word === "COLLATE" ? rest.slice(0, -2) : rest;
}

export async function addForeignKeys(
  table: Table,
  clauses: readonly Clause[],
  connection: Queryable,
): Promise<void> {
  const keys = new Map<number, ForeignKey>();
  for (const row of await connection.query<ReferenceRow>(
    "SELECT * FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq",
    [table.name],
  )) {
    const key = keys.get(row.id) ?? {
      columns: [],
      target: { name: row.table },
      targetColumns: [],
      onDelete: row.on_delete,
      onUpdate: row.on_update,
    };
    keys.set(row.id, key);
    key.columns.push(row.from);
    if (row.to !== null) key.targetColumns.push(row.to);
  }
  // The pragma numbers them from the last one written.
  const written = clauses.filter(({ kind }) => /^(FOREIGN|REF)/.test(kind));
  table.foreignKeys = [...keys.values()].map((key, index) => {
    const { name, pieces = [] } = written[index] ?? {};
    const words = pieces.map(({ word }) => word).join(" ");
    const isDeferred = /(?<!NOT )DEFERRABLE INITIALLY DEFERRED/.test(words);
    return {
      ...key,
      name,
      deferrable: isDeferred ? "INITIALLY DEFERRED" : undefined,
    };
  });
}

/** Spells what each foreign key refers to as its table does, and fills in the primary key where that is implied. */
export function resolveTargets(tables: readonly Table[]): void {
  const byName = new Map(tables.map((table) => [folded(table.name), table]));
  for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys)) {
    const target = byName.get(folded(key.target.name));
    if (!target) continue;
    key.target = { name: target.name };
    key.targetColumns =
      key.targetColumns.length === 0
        ? (target.primaryKey?.columns ?? [])
        : key.targetColumns.map(
            (given) =>
              target.columns.find(({ name }) => isSame(name, given))?.name ??
              given,
          );
  }
}
