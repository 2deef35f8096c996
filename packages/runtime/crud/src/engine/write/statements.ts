// The SQL that changes rows. Whoever calls it has locked and checked them, and tells the listeners.
import { randomUUID } from "node:crypto";
import type { DeleteResult } from "typeorm";
import { CrudError } from "../errors";
import { isTimeKey, microsecondsOf } from "../model/microseconds";
import {
  defaultsToZeros,
  fieldOf,
  type Field,
  type Table,
} from "../model/tables";
import { isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { conditionSql } from "../sql/conditionSql";
import { valueIn, type Statement } from "../sql/statement";

/** The values of columns, in the form that the database stores. As in TypeORM, a function gives SQL. */
export type Values = Map<Field, unknown>;

export function valueSql(
  statement: Statement,
  field: Field,
  value: unknown,
): string {
  const { queries } = statement;
  if (typeof value === "function") return value();
  if (value == null) return defaultsToZeros(field) ? "DEFAULT" : "NULL";
  const sql = queries.written(statement.value(value), field);
  const rest = isTimeKey(field) && microsecondsOf(value);
  return rest
    ? queries.plusMicroseconds(sql, statement.value(rest), field)
    : sql;
}

const nameOf = (statement: Statement, { column }: Field): string =>
  statement.name(column.databaseName);

/** Gives the value of an expression for a column, as exactly as if it had been read from there. */
async function evaluate(
  session: Session,
  field: Field,
  sql: string,
): Promise<unknown> {
  const [record] = await session.query(
    (statement) =>
      `SELECT ${statement.selectedAs("t", field, "c")} FROM (SELECT ${sql} AS ${nameOf(statement, field)}) t`,
  );
  return valueIn(record!, "c");
}

const isCounter = ({ column }: Field): boolean =>
  column.isGenerated && column.generationStrategy === "increment";

/** The columns of a new row: those that were given, and those that TypeORM would fill in. */
export async function withInitialValues(
  session: Session,
  { metadata }: Table,
  given: Values,
): Promise<Values> {
  const { source, dialect } = session.database;
  const { lastCounter, insertsDeclaredDefaults } = dialect.queries;

  async function initial(field: Field): Promise<unknown> {
    const { column } = field;
    const value = given.get(field);
    if (column.isDiscriminator) return metadata.discriminatorValue;
    // A class may start its id at 0, and PostgreSQL's counter would not know of an id that was given.
    if (isCounter(field)) return (lastCounter && value) || undefined;
    // Without RETURNING, a key is known only if it is made before the row.
    const isWanted = column.isPrimary && lastCounter !== undefined;
    if (typeof value === "function" && isWanted)
      return evaluate(session, field, value());
    if (value !== undefined) return value;
    if (column.isVersion) return 1;
    if (column.generationStrategy === "uuid")
      return source.driver.isUUIDGenerationSupported()
        ? undefined
        : randomUUID();
    if (column.default == null) return undefined;
    const sql = () => source.driver.normalizeDefault(column)!;
    if (isWanted) return evaluate(session, field, sql());
    return insertsDeclaredDefaults ? sql : undefined;
  }

  const values: Values = new Map();
  for (const column of metadata.columns) {
    const isStored = column.isInsert && !column.isVirtualProperty;
    const value = isStored ? await initial(fieldOf(column)) : undefined;
    if (value !== undefined) values.set(fieldOf(column), value);
  }
  return values;
}

/** Gives the stored key of the new row. A part that cannot be known is null. */
export async function insertRow(
  session: Session,
  { metadata, key }: Table,
  values: Values,
): Promise<unknown[]> {
  const { lastCounter, emptyRow } = session.database.dialect.queries;
  const isKnown = (field: Field) =>
    values.has(field) && typeof values.get(field) !== "function";
  const isReturned = !lastCounter && !key.every(isKnown);
  const records = await session.query((statement) => {
    const table = statement.table(metadata);
    const names = [...values.keys()].map((field) => nameOf(statement, field));
    const row = [...values].map((each) => valueSql(statement, ...each));
    const returned = (isReturned ? key : []).map((field, at) =>
      statement.selectedAs(table, field, `c${at}`),
    );
    return [
      `INSERT INTO ${table}`,
      values.size > 0 ? `(${names}) VALUES (${row})` : emptyRow,
      isReturned ? `RETURNING ${returned}` : "",
    ].join(" ");
  });
  const stored = [];
  for (const [at, field] of key.entries())
    stored.push(
      isReturned
        ? valueIn(records[0] ?? {}, `c${at}`)
        : isKnown(field) || !isCounter(field)
          ? values.get(field)
          : await evaluate(session, field, lastCounter!),
    );
  return stored.map((part) => part ?? null);
}

/** Runs an `UPDATE` or a `DELETE`, which must reach no row but these. */
async function changeRows(
  session: Session,
  table: Table,
  rows: readonly Row[],
  head: (statement: Statement, name: string) => string,
): Promise<DeleteResult> {
  const isRounded = (part: unknown) =>
    typeof part === "number" && Math.abs(part) > Number.MAX_SAFE_INTEGER;
  const integers = table.key.filter(({ type }) => type.kind === "integer");
  if (rows.some((row) => row.stored(integers).some(isRounded)))
    throw new CrudError(
      "conflict",
      `The driver rounds the key of this ${table.name}, so the row cannot be changed.`,
    );
  const { raw, affected = 0 } = await session.change((statement) => {
    const name = statement.table(table.metadata);
    return `${head(statement, name)} WHERE ${conditionSql(statement, name, isOneOf(table, rows))}`;
  });
  if (affected > new Set(rows.map(({ identity }) => identity)).size)
    throw new CrudError(
      "conflict",
      `Several rows of ${table.name} have this key, and the write would reach them all.`,
    );
  return { raw, affected: rows.length };
}

/** Gives each of the rows these values. It counts their version up, and sets their time of update. */
export function updateRows(
  session: Session,
  table: Table,
  rows: readonly Row[],
  values: Values,
): Promise<DeleteResult> {
  const { versionColumn, updateDateColumn } = table.metadata;
  return changeRows(session, table, rows, (statement, name) => {
    const assigned = new Map<Field, string>();
    if (versionColumn?.isUpdate) {
      const version = fieldOf(versionColumn);
      assigned.set(version, `${nameOf(statement, version)} + 1`);
    }
    if (updateDateColumn?.isUpdate) {
      const time = fieldOf(updateDateColumn);
      assigned.set(time, statement.queries.now(time));
    }
    for (const [field, value] of values)
      assigned.set(field, valueSql(statement, field, value));
    const list = [...assigned].map(
      ([field, sql]) => `${nameOf(statement, field)} = ${sql}`,
    );
    return `UPDATE ${name} SET ${list.join(", ")}`;
  });
}

export const deleteRows = (
  session: Session,
  table: Table,
  rows: readonly Row[],
): Promise<DeleteResult> =>
  changeRows(session, table, rows, (_, name) => `DELETE FROM ${name}`);
