import { microsecondsOf, plusRestSql } from "../model/microseconds";
import { numericTexts, type Field, type Link } from "../model/tables";
import type { Condition, TextMatch } from "./conditions";
import type { Statement } from "./statement";

/** SQLite keeps times as text, with or without their milliseconds, or as a count of those. */
const comparable = (
  { dialect }: Statement,
  { kind }: Field,
  sql: string,
): string =>
  dialect === "sqlite" && kind === "timestamp"
    ? `strftime('%Y-%m-%d %H:%M:%f', CASE typeof(${sql}) WHEN 'integer' THEN ${sql} / 86400000.0 + 2440587.5 ELSE ${sql} END)`
    : sql;

/** A large number that SQLite has to keep as text still sorts as a number, to the precision of a double. */
export const sortable = (
  statement: Statement,
  field: Field,
  sql: string,
): string =>
  statement.dialect === "sqlite" && numericTexts.has(field)
    ? `CAST(${sql} AS NUMERIC)`
    : comparable(statement, field, sql);

/** A number too large for its column must match nothing, where PostgreSQL would fail. */
const widening = ({ dialect }: Statement, { kind, column }: Field): string =>
  dialect === "postgres" && kind === "integer" && !column.isArray
    ? "::bigint"
    : "";

export function operand(
  statement: Statement,
  field: Field,
  value: unknown,
): string {
  const sent =
    field.kind === "boolean" && typeof value === "number" ? value !== 0 : value;
  const sql = statement.value(sent) + widening(statement, field);
  // As a double, 0.1 is not the 0.1 that a FLOAT holds.
  if (
    statement.dialect === "mysql" &&
    field.column.type === "float" &&
    field.column.precision == null
  )
    return `CAST(${sql} AS FLOAT)`;
  const rest = microsecondsOf(value);
  return rest
    ? plusRestSql(statement.dialect, field, sql, statement.value(rest))
    : sql;
}

export const pairsSql = (
  statement: Statement,
  [leftAlias, left]: [string, readonly Field[]],
  [rightAlias, right]: [string, readonly Field[]],
): string =>
  left
    .map(
      (field, index) =>
        `${statement.column(leftAlias, field)} = ${statement.column(rightAlias, right[index]!)}`,
    )
    .join(" AND ");

/** The tables at the far end of a link, and what ties them to the row at `from`. */
export function reach(
  statement: Statement,
  link: Link,
  from: string,
): { alias: string; tables: string; tie: string } {
  const alias = statement.alias();
  const target = `${statement.table(link.target.metadata)} ${alias}`;
  const { junction, own, far } = link;
  if (!junction)
    return {
      alias,
      tables: target,
      tie: pairsSql(statement, [alias, far], [from, own]),
    };
  const middle = statement.alias();
  return {
    alias,
    tables: `${statement.table(junction.metadata)} ${middle} JOIN ${target} ON ${pairsSql(statement, [alias, far], [middle, junction.far])}`,
    tie: pairsSql(statement, [middle, junction.own], [from, own]),
  };
}

function matchSql(
  statement: Statement,
  column: string,
  {
    field,
    operator,
    text,
  }: { field: Field; operator: TextMatch; text: string },
): string {
  const pattern = [
    operator === "startsWith" ? "" : "%",
    text.replace(/[!%_]/g, "!$&"),
    operator === "endsWith" ? "" : "%",
  ].join("");
  const cast =
    statement.dialect === "postgres" && field.kind !== "text" ? "::text" : "";
  return `${column}${cast} LIKE ${statement.value(pattern)} ESCAPE '!'`;
}

const SENT_AS_ARRAY = ["integer", "bigint", "text", "uuid"];

function amongSql(
  statement: Statement,
  alias: string,
  fields: readonly Field[],
  tuples: readonly (readonly unknown[])[],
): string {
  const [first] = fields as [Field];
  const columns = fields.map((field) =>
    comparable(statement, field, statement.column(alias, field)),
  );
  if (
    statement.dialect === "postgres" &&
    fields.length === 1 &&
    SENT_AS_ARRAY.includes(first.kind)
  ) {
    const cast = widening(statement, first);
    return `${columns[0]} = ANY(${statement.value(tuples.map(([value]) => value))}${cast && `${cast}[]`})`;
  }
  const rows = tuples.map((tuple) =>
    fields
      .map((field, index) =>
        comparable(statement, field, operand(statement, field, tuple[index])),
      )
      .join(", "),
  );
  if (fields.length === 1) return `${columns[0]} IN (${rows.join(", ")})`;
  const list = rows.map((row) => `(${row})`).join(", ");
  // SQLite uses an index for several columns only if the list is a plain SELECT.
  return statement.dialect === "sqlite"
    ? `(${columns.join(", ")}) IN (SELECT * FROM (VALUES ${list}))`
    : `(${columns.join(", ")}) IN (${list})`;
}

export function conditionSql(
  statement: Statement,
  alias: string,
  condition: Condition,
): string {
  const inner = (each: Condition) => conditionSql(statement, alias, each);
  switch (condition.kind) {
    case "and":
      return `(${condition.of.map(inner).join(" AND ") || "1 = 1"})`;
    case "or":
      return `(${condition.of.map(inner).join(" OR ") || "1 = 0"})`;
    case "not":
      return `NOT (${inner(condition.of)})`;
    case "unless":
      return `(${inner(condition.of)}) IS NOT TRUE`;
    case "isNull":
      return `${statement.column(alias, condition.field)} IS NULL`;
    case "compare": {
      const { field, operator, value } = condition;
      return [statement.column(alias, field), operand(statement, field, value)]
        .map((side) =>
          (operator === "=" ? comparable : sortable)(statement, field, side),
        )
        .join(` ${operator} `);
    }
    case "match":
      return matchSql(
        statement,
        statement.column(alias, condition.field),
        condition,
      );
    case "among":
      return amongSql(statement, alias, condition.fields, condition.tuples);
    case "some": {
      const far = reach(statement, condition.link, alias);
      return `EXISTS (SELECT 1 FROM ${far.tables} WHERE ${far.tie} AND ${conditionSql(statement, far.alias, condition.where)})`;
    }
    case "sql":
      return `(${condition.write(statement, alias)})`;
  }
}
