import { didYouMean, fail } from "@schemawright/diagnostics";
import type { Queryable } from "./queryable";
import {
  postgres,
  type Catalogue,
  type Index,
  type Key,
  type Other,
  type Table,
} from "@schemawright/sql";
import { emptyTable } from "./emptyTable";
import { postgresColumn, type ColumnRow, type TypeRow } from "./postgresColumn";
import * as SQL from "./postgresQueries";

interface TableRow {
  id: string;
  schema: string;
  name: string;
  kind: string;
  comment: string | null;
  definition: string | null;
}

interface ConstraintRow {
  table: string;
  name: string;
  kind: string;
  definition: string;
  expression: string;
  isDeferrable: boolean;
  isDeferred: boolean;
  columns: string[];
  targetColumns: string[];
  targetSchema: string;
  target: string;
  isToPartition: boolean;
  onDelete: string;
  onUpdate: string;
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

const ACTIONS: Readonly<Record<string, string>> = {
  a: "NO ACTION",
  r: "RESTRICT",
  c: "CASCADE",
  n: "SET NULL",
  d: "SET DEFAULT",
};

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
  for (const row of await rows<ConstraintRow>(SQL.CONSTRAINTS))
    addConstraint(tables.get(row.table)!, row);
  for (const { table, ...row } of await rows<OfTable<Index>>(SQL.INDEXES))
    tables.get(table)!.indexes.push({
      ...row,
      where: row.where ?? undefined,
      extra: row.extra ?? undefined,
    });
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

const CLAUSES =
  /\b(NOT VALID|NOT ENFORCED|NO INHERIT|MATCH FULL|NULLS NOT DISTINCT|INCLUDE|WITHOUT OVERLAPS|PERIOD|SET (NULL|DEFAULT) \()/;

function addConstraint(table: Table, row: ConstraintRow): void {
  const { name, kind, columns, definition } = row;
  const key: Key = {
    name,
    columns,
    deferrable: row.isDeferrable
      ? row.isDeferred
        ? "INITIALLY DEFERRED"
        : "INITIALLY IMMEDIATE"
      : undefined,
  };
  const outside = definition.replace(/'[^']*'|"[^"]*"/g, "");
  const clause = kind === "x" ? undefined : CLAUSES.exec(outside)?.[1];
  if (clause)
    table.others.push({
      kind: `${clause.replace(" (", " on some columns")} of constraints`,
      name,
    });
  if (kind === "p") table.primaryKey = key;
  else if (kind === "u") table.uniques.push(key);
  else if (kind === "c")
    table.checks.push({ name, expression: withoutBrackets(row.expression) });
  else if (kind === "x")
    table.exclusions.push({
      name,
      expression: definition.replace(/^EXCLUDE /, ""),
    });
  else if (row.isToPartition)
    table.others.push({ kind: "foreign keys to partitions", name });
  else
    table.foreignKeys.push({
      ...key,
      target: { schema: row.targetSchema, name: row.target },
      targetColumns: row.targetColumns,
      onDelete: ACTIONS[row.onDelete]!,
      onUpdate: ACTIONS[row.onUpdate]!,
      isUnchecked: /NOT (VALID|ENFORCED)/.test(outside),
    });
}

/** Without the pair that the server puts around the whole. */
function withoutBrackets(sql: string): string {
  let depth = 0;
  for (const { 0: token, index } of sql.matchAll(/'[^']*'|"[^"]*"|[()]/g)) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth === 0)
      return sql[0] === "(" && index === sql.length - 1
        ? sql.slice(1, -1)
        : sql;
  }
  return sql;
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
