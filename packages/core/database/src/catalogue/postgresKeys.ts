import {
  postgres,
  type IndexPart,
  type Indexed,
  type Table,
} from "@schemawright/sql";
import { indexedBy } from "./indexedBy";
import { unreadClauses } from "./unreadClauses";

export interface ConstraintRow {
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
  onDeleteColumns: string[];
  matchesFully: boolean;
  isUnchecked: boolean;
  noInherit: boolean;
  isUnenforced: boolean | null;
  hasPeriod: boolean | null;
}

export interface IndexRow {
  table: string;
  name: string;
  isUnique: boolean;
  method: string;
  parts: IndexPart[];
  include: string[];
  parameters: string | null;
  nullsNotDistinct: boolean | null;
  where: string | null;
  definition: string;
  isOfConstraint: boolean;
}

const ACTIONS: Readonly<Record<string, string>> = {
  a: "NO ACTION",
  r: "RESTRICT",
  c: "CASCADE",
  n: "SET NULL",
  d: "SET DEFAULT",
};

/** Quoted names and texts, and the ONLY in the index of a partitioned table. */
const NOT_A_CLAUSE = /'[^']*'|"[^"]*"|\bON ONLY\b/g;

const unlessEmpty = (names: string[]): string[] | undefined =>
  names.length > 0 ? names : undefined;

/** Gives a table its constraints and its indexes. */
export function addKeys(
  table: Table,
  constraints: readonly ConstraintRow[],
  indexes: readonly IndexRow[],
): void {
  const ownIndexes = indexes.filter((row) => !row.isOfConstraint);
  table.indexes = ownIndexes.map((row) => ({
    name: row.name,
    ...indexedOf(row),
    isUnique: row.isUnique,
    method: row.method,
    where: row.where ?? undefined,
    definition: row.definition,
  }));
  for (const row of constraints)
    addConstraint(
      table,
      row,
      indexes.find(({ name }) => name === row.name),
    );
  const texts = [
    ...constraints.filter(({ kind }) => kind !== "n"),
    ...ownIndexes,
  ].map(({ name, definition }) => ({
    name,
    sql: definition.replace(NOT_A_CLAUSE, " "),
  }));
  table.others.push(...unreadClauses(table, postgres, texts));
}

function indexedOf(row: IndexRow): Indexed {
  return {
    ...indexedBy(row.parts),
    include: unlessEmpty(row.include),
    nullsNotDistinct: row.nullsNotDistinct || undefined,
    parameters: row.parameters ?? undefined,
  };
}

function addConstraint(
  table: Table,
  row: ConstraintRow,
  index: IndexRow | undefined,
): void {
  const { name, kind, columns } = row;
  const key = {
    name,
    columns,
    hasPeriod: row.hasPeriod || undefined,
    deferrable: row.isDeferrable
      ? row.isDeferred
        ? ("INITIALLY DEFERRED" as const)
        : ("INITIALLY IMMEDIATE" as const)
      : undefined,
  };
  const enforcement = {
    isUnchecked: row.isUnchecked || undefined,
    isUnenforced: row.isUnenforced || undefined,
  };
  if (kind === "p") table.primaryKey = { ...key, ...indexedOf(index!) };
  else if (kind === "u") table.uniques.push({ ...key, ...indexedOf(index!) });
  else if (kind === "c")
    table.checks.push({
      name,
      expression: withoutBrackets(row.expression),
      noInherit: row.noInherit || undefined,
      ...enforcement,
    });
  else if (kind === "x")
    table.exclusions.push({
      name,
      expression: row.definition.replace(/^EXCLUDE /, ""),
    });
  else if (kind === "n") noteNotNull(table, row);
  else if (kind !== "f")
    table.others.push({ kind: "constraints of an unknown kind", name });
  else if (row.isToPartition)
    table.others.push({ kind: "foreign keys to partitions", name });
  else
    table.foreignKeys.push({
      ...key,
      target: { schema: row.targetSchema, name: row.target },
      targetColumns: row.targetColumns,
      onDelete: ACTIONS[row.onDelete]!,
      onDeleteColumns: unlessEmpty(row.onDeleteColumns),
      onUpdate: ACTIONS[row.onUpdate]!,
      matchesFully: row.matchesFully || undefined,
      ...enforcement,
    });
}

/** From version 18 on, NOT NULL is a constraint too. The column that it is on may still hold NULLs. */
function noteNotNull(table: Table, row: ConstraintRow): void {
  const column = table.columns.find(({ name }) => name === row.columns[0])!;
  if (row.isUnchecked) column.isNullable = true;
  // The server's own names end so, even after the table is renamed.
  if (!/_not_null\d*$/.test(row.name))
    table.others.push({
      kind: "names of NOT NULL constraints",
      name: row.name,
    });
  if (row.isUnchecked || row.noInherit)
    table.others.push({
      kind: "NOT NULL that is not valid or not inherited",
      name: column.name,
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
