import { microsecondsOf } from "../model/microseconds";
import type { Field, Link } from "../model/tables";
import type { Condition, TextMatch } from "./conditions";
import type { Statement } from "./statement";

/** A scope may give a number for text. MySQL would then compare both as numbers, and find 0 equal to most text. */
function ofColumnsType({ kind }: Field, value: unknown): unknown {
  if (!["number", "bigint", "boolean"].includes(typeof value)) return value;
  if (kind === "boolean") return Boolean(value);
  return kind === "text" || kind === "uuid" ? String(value) : value;
}

export function operand(
  statement: Statement,
  field: Field,
  value: unknown,
): string {
  const { queries } = statement;
  const sql = queries.operand(
    ofColumnsType(field, value),
    field,
    statement.value,
  );
  const rest = microsecondsOf(value);
  return rest
    ? queries.plusMicroseconds(sql, statement.value(rest), field)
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
  return `${statement.queries.searchable(column, field)} LIKE ${statement.value(pattern)} ESCAPE '!'`;
}

function amongSql(
  statement: Statement,
  alias: string,
  fields: readonly Field[],
  tuples: readonly (readonly unknown[])[],
): string {
  const { amongArray, comparable, rowList } = statement.queries;
  const columns = fields
    .map((field) => comparable(statement.column(alias, field), field))
    .join(", ");
  const row = (tuple: readonly unknown[]) =>
    fields
      .map((field, index) =>
        comparable(operand(statement, field, tuple[index]), field),
      )
      .join(", ");
  if (fields.length > 1)
    return `(${columns}) IN ${rowList(`(${tuples.map(row).join("), (")})`)}`;
  return (
    amongArray?.(columns, tuples.flat(), fields[0]!, statement.value) ??
    `${columns} IN (${tuples.map(row).join(", ")})`
  );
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
    case "isNull": {
      const { field, orZeroDate } = condition;
      const column = statement.column(alias, field);
      const isZero =
        orZeroDate && statement.queries.isZeroDate?.(column, field);
      return isZero ? `(${column} IS NULL OR ${isZero})` : `${column} IS NULL`;
    }
    case "compare": {
      const { field, operator, value } = condition;
      const { comparable, sortable } = statement.queries;
      return [statement.column(alias, field), operand(statement, field, value)]
        .map((side) => (operator === "=" ? comparable : sortable)(side, field))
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
