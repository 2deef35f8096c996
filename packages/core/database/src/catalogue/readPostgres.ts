import { addToGroup, didYouMean, fail } from "@schemawright/diagnostics";
import {
  emptyTable,
  postgres,
  type Catalogue,
  type Other,
  type Table,
  type Trigger,
} from "@schemawright/sql";
import { postgresColumn, type ColumnRow, type TypeRow } from "./postgresColumn";
import { addKeys, type ConstraintRow, type IndexRow } from "./postgresKeys";
import type { Queryable } from "./queryable";
import * as SQL from "./postgresQueries";

interface TableRow {
  id: string;
  schema: string;
  name: string;
  kind: string;
  comment: string | null;
  definition: string | null;
}

interface SequenceRow {
  schema: string;
  name: string;
  /** As a default names it. */
  path: string;
  /** Of an identity column. */
  table: string | null;
  column: string | null;
  isPlain: boolean;
}

type OfTable<Row> = Row & { table: string };

export async function readPostgres(
  connection: Queryable,
  wanted: readonly string[] | undefined,
): Promise<Catalogue> {
  const schemas = await chooseSchemas(connection, wanted);
  const rows = <Row>(sql: string): Promise<Row[]> =>
    connection.query<Row>(sql, [schemas]);
  const tables = new Map<string, Table>();
  for (const row of await rows<TableRow>(SQL.TABLES)) {
    const kind = ({ v: "view", m: "materialized view" } as const)[row.kind];
    tables.set(row.id, {
      ...emptyTable(row, kind ?? "table"),
      comment: row.comment ?? undefined,
      definition: row.definition?.trim().replace(/;$/, ""),
    });
  }
  const types = new Map(
    (await connection.query<TypeRow>(SQL.TYPES)).map((row) => [row.id, row]),
  );
  for (const row of await rows<ColumnRow>(SQL.COLUMNS)) {
    const { columns, others } = tables.get(row.table)!;
    columns.push(postgresColumn(row, types, others));
  }
  const constraints = byTable(await rows<ConstraintRow>(SQL.CONSTRAINTS));
  const indexes = byTable(await rows<IndexRow>(SQL.INDEXES));
  for (const [id, table] of tables)
    addKeys(table, constraints.get(id) ?? [], indexes.get(id) ?? []);
  for (const { table, ...row } of await rows<OfTable<Trigger>>(SQL.TRIGGERS))
    (tables.get(table)!.triggers ??= []).push(row);
  for (const { table, ...row } of await rows<OfTable<Other>>(
    SQL.OTHERS_OF_TABLES,
  ))
    tables.get(table)!.others.push(row);

  const sequences = await rows<SequenceRow>(SQL.SEQUENCES);
  return {
    dialect: postgres,
    defaultSchema: connection.source.driver.schema ?? undefined,
    tables: [...tables.values()],
    others: [
      ...(await rows<Other>(SQL.OTHERS)),
      ...assignSequences(sequences, tables),
    ],
  };
}

function byTable<Row extends { table: string }>(
  rows: readonly Row[],
): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) addToGroup(groups, row.table, row);
  return groups;
}

async function chooseSchemas(
  connection: Queryable,
  wanted: readonly string[] | undefined,
): Promise<readonly string[]> {
  const all = (await connection.query<{ name: string }>(SQL.SCHEMAS)).map(
    ({ name }) => name,
  );
  const stranger = wanted?.find((name) => !all.includes(name));
  if (stranger !== undefined)
    fail("invalid-option", `The database has no schema "${stranger}".`, {
      fix: didYouMean(stranger, all),
    });
  return wanted ?? all;
}

/** Marks the columns that are `serial` in all but name, and gives the sequences that are left. */
function assignSequences(
  sequences: readonly SequenceRow[],
  tables: ReadonlyMap<string, Table>,
): Other[] {
  const byDefault = new Map(
    sequences.map((row) => [
      `nextval(${postgres.quoteText(row.path)}::regclass)`,
      row,
    ]),
  );
  const left = new Set(sequences.filter(({ table }) => table === null));
  const noteSettings = (table: Table | undefined, name: string): unknown =>
    table?.others.push({ kind: "settings of sequences", name });
  for (const { table, column, isPlain } of sequences)
    if (table !== null && !isPlain) noteSettings(tables.get(table), column!);
  for (const table of tables.values())
    for (const column of table.columns) {
      const sequence = byDefault.get(column.default ?? "");
      if (
        !sequence ||
        sequence.schema !== table.schema ||
        sequence.name !== `${table.name}_${column.name}_seq` ||
        !/^(small|big)?int$/.test(column.type)
      )
        continue;
      column.counter = "increment";
      left.delete(sequence);
      if (!sequence.isPlain) noteSettings(table, column.name);
    }
  return [...left].map(({ schema, name }) => ({
    kind: "sequences",
    schema,
    name,
  }));
}
