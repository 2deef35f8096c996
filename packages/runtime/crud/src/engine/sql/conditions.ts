import { plainNumber } from "@schemawright/sql";
import type { Field, Link, Table } from "../model/tables";
import type { Statement } from "./statement";

export type Comparison = "=" | "<" | "<=" | ">" | ">=";
export type TextMatch = "contains" | "startsWith" | "endsWith";

/** A question about a row. Its values are in the form that the database stores. */
export type Condition =
  | { kind: "and" | "or"; of: readonly Condition[] }
  /** As in SQL: what is unknown for a NULL stays unknown. */
  | { kind: "not"; of: Condition }
  /** Exactly the other rows. */
  | { kind: "unless"; of: Condition }
  | { kind: "isNull"; field: Field; orZeroDate?: boolean }
  | { kind: "compare"; field: Field; operator: Comparison; value: unknown }
  | { kind: "match"; field: Field; operator: TextMatch; text: string }
  | {
      kind: "among";
      fields: readonly Field[];
      tuples: readonly (readonly unknown[])[];
    }
  | { kind: "some"; link: Link; where: Condition }
  | {
      kind: "sql";
      field?: Field;
      write(statement: Statement, alias: string): string;
    };

export const ALWAYS: Condition = { kind: "and", of: [] };
export const NEVER: Condition = { kind: "or", of: [] };

export function allOf(...conditions: Condition[]): Condition {
  const of = conditions.filter((each) => each !== ALWAYS);
  return of.length > 1 ? { kind: "and", of } : (of[0] ?? ALWAYS);
}

export function anyOf(...conditions: Condition[]): Condition {
  if (conditions.includes(ALWAYS)) return ALWAYS;
  const of = conditions.filter((each) => each !== NEVER);
  return of.length > 1 ? { kind: "or", of } : (of[0] ?? NEVER);
}

export const not = (of: Condition): Condition => ({ kind: "not", of });

export const unless = (of: Condition): Condition => ({ kind: "unless", of });

export const isNull = (field: Field): Condition => ({ kind: "isNull", field });

export const compare = (
  field: Field,
  operator: Comparison,
  value: unknown,
): Condition =>
  operator === "=" && field.holdsNumbersAsText
    ? equalsAny(field, [value])
    : { kind: "compare", field, operator, value };

/** As many decimals as MySQL's type has. */
const MOST_PADDING = 30;

/** The texts in which a number may be stored. A list of them uses the column's index, which a conversion would not. */
function spellingsOf(value: unknown): unknown[] {
  const plain = plainNumber(value);
  if (!plain) return [value];
  const padded = Array.from(
    { length: MOST_PADDING },
    (_, index) =>
      `${plain}${plain.includes(".") ? "" : "."}${"0".repeat(index + 1)}`,
  );
  return [...new Set([String(value), plain, ...padded])];
}

/** For a filter or a scope, which mean values. `among` is for keys, which are compared as they are stored. */
export const equalsAny = (
  field: Field,
  values: readonly unknown[],
): Condition =>
  among(
    [field],
    (field.holdsNumbersAsText ? values.flatMap(spellingsOf) : values).map(
      (value) => [value],
    ),
  );

export const among = (
  fields: readonly Field[],
  tuples: readonly (readonly unknown[])[],
): Condition => (tuples.length > 0 ? { kind: "among", fields, tuples } : NEVER);

export const some = (link: Link, where: Condition): Condition => ({
  kind: "some",
  link,
  where,
});

/** The fields that a condition compares with values, through relations too. */
export function comparedFields(condition: Condition): readonly Field[] {
  switch (condition.kind) {
    case "and":
    case "or":
      return condition.of.flatMap(comparedFields);
    case "not":
    case "unless":
      return comparedFields(condition.of);
    case "some":
      return comparedFields(condition.where);
    case "among":
      return condition.fields;
    case "isNull":
      return [];
    default:
      return condition.field ? [condition.field] : [];
  }
}

/** The columns and relations that a condition names, each with its table. */
export function namedProperties(
  table: Table,
  condition: Condition,
): [Table, string][] {
  switch (condition.kind) {
    case "and":
    case "or":
      return condition.of.flatMap((each) => namedProperties(table, each));
    case "not":
    case "unless":
      return namedProperties(table, condition.of);
    case "some": {
      const { link, where } = condition;
      return [[table, link.name], ...namedProperties(link.target, where)];
    }
    default: {
      const fields =
        condition.kind === "among"
          ? condition.fields
          : [condition.field ?? []].flat();
      return fields.map(({ name, column, isProperty }) => [
        table,
        isProperty ? name : (column.relationMetadata?.propertyPath ?? name),
      ]);
    }
  }
}

/** The answer for a row of NULLs; undefined is SQL's unknown. */
function answerForNoRow(condition: Condition): boolean | undefined {
  switch (condition.kind) {
    case "isNull":
      return true;
    case "some":
      return false;
    case "not": {
      const answer = answerForNoRow(condition.of);
      return answer === undefined ? undefined : !answer;
    }
    case "and":
    case "or": {
      const answers = condition.of.map(answerForNoRow);
      const decisive = condition.kind === "or";
      if (answers.includes(decisive)) return decisive;
      return answers.includes(undefined) ? undefined : !decisive;
    }
    default:
      return undefined;
  }
}

/** What a left join would answer, without its repeated rows: where nothing is linked, the far columns are NULL. */
export const through = (link: Link, where: Condition): Condition =>
  answerForNoRow(where)
    ? anyOf(some(link, where), not(some(link, ALWAYS)))
    : some(link, where);

/** Adds a condition to every row that is reached by a relation. */
export async function withReachedRows(
  condition: Condition,
  restriction: (link: Link) => Condition | Promise<Condition>,
): Promise<Condition> {
  const inner = (each: Condition) => withReachedRows(each, restriction);
  switch (condition.kind) {
    case "and":
      return allOf(...(await Promise.all(condition.of.map(inner))));
    case "or":
      return anyOf(...(await Promise.all(condition.of.map(inner))));
    case "not":
    case "unless":
      return { kind: condition.kind, of: await inner(condition.of) };
    case "some":
      return some(
        condition.link,
        allOf(await restriction(condition.link), await inner(condition.where)),
      );
    default:
      return condition;
  }
}
