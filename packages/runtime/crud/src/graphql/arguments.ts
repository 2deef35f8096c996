import type { ObjectLiteral } from "typeorm";
import { invalid } from "../engine/errors";
import { checkLimit } from "../engine/limits";
import { givenEntries } from "../engine/model/entities";
import { forField } from "../engine/model/keys";
import type { Field, Link, Table } from "../engine/model/tables";
import { expectedOf, isComparable, readValue } from "../engine/model/values";
import type { LinkQuery } from "../engine/read/loadLinks";
import type { Session } from "../engine/session";
import {
  amongAsShown,
  compareAsShown,
  isNullAsShown,
} from "../engine/sql/asShown";
import {
  ALWAYS,
  allOf,
  anyOf,
  not,
  some,
  unless,
  type Comparison,
  type Condition,
  type TextMatch,
} from "../engine/sql/conditions";
import type { Order } from "../engine/sql/orderSql";

const JOINERS = new Set(["and", "or", "not"]);

const COMPARISONS: Partial<Record<string, Comparison>> = {
  eq: "=",
  lt: "<",
  lte: "<=",
  gt: ">",
  gte: ">=",
};

/** Reads `where`, `orderBy`, `take` and `skip`. The schema has already said which fields they may name. */
export function queryOf(
  session: Session,
  root: Table,
  args: ObjectLiteral,
): Omit<LinkQuery, "operation"> {
  const { limits } = session.rules;
  let [terms, values] = [0, 0];
  const countTerm = (depth: number) => {
    checkLimit(limits, "filterTerms", ++terms);
    checkLimit(limits, "depth", depth);
  };

  function test(field: Field, operator: string, given: unknown): Condition {
    const stored = (value: unknown): unknown => {
      checkLimit(limits, "filterValues", ++values);
      const read = isComparable(field)
        ? readValue(field, forField(field, value))
        : undefined;
      if (read === undefined)
        throw invalid(`A filter on ${field.name} takes ${expectedOf(field)}.`);
      return session.stored(field, read);
    };
    if (operator === "ne") return not(test(field, "eq", given));
    if (given === null && operator === "eq") return isNullAsShown(field);
    if (given === null)
      throw invalid(`"${operator}" takes no null. Leave it out.`);
    if (operator === "isNull")
      return given ? isNullAsShown(field) : not(isNullAsShown(field));
    if (operator === "in")
      return amongAsShown(field, (given as unknown[]).map(stored));
    const comparison = COMPARISONS[operator];
    if (comparison) return compareAsShown(field, comparison, stored(given));
    if (String(given).includes("\0"))
      throw invalid(`A filter on ${field.name} takes no NUL.`);
    return {
      kind: "match",
      field,
      operator: operator as TextMatch,
      text: String(given),
    };
  }

  function quantified(
    link: Link,
    quantifier: string,
    where: unknown,
    depth: number,
  ): Condition {
    const inner = whereOf(link.target, where, depth);
    if (quantifier === "some") return some(link, inner);
    return not(some(link, quantifier === "none" ? inner : unless(inner)));
  }

  function entry(
    table: Table,
    name: string,
    given: unknown,
    depth: number,
  ): Condition {
    const field = table.fields.get(name);
    const link = JOINERS.has(name) ? undefined : table.links.get(name);
    if (link && !link.isMany) {
      countTerm(depth + 1);
      return given === null
        ? not(some(link, ALWAYS))
        : some(link, whereOf(link.target, given, depth + 1));
    }
    if (given === null)
      throw invalid(
        `The filter "${name}" takes no null. Leave it out, or use isNull.`,
      );
    if (name === "not")
      return (countTerm(depth + 1), unless(whereOf(table, given, depth + 1)));
    if (name === "and" || name === "or")
      return (name === "and" ? allOf : anyOf)(
        ...(given as unknown[]).map((each) => whereOf(table, each, depth + 1)),
      );
    return allOf(
      ...givenEntries(given as object).map(([operator, value]) => {
        countTerm(link ? depth + 1 : depth);
        return link
          ? quantified(link, operator, value, depth + 1)
          : test(field!, operator, value);
      }),
    );
  }

  function whereOf(table: Table, where: unknown, depth: number): Condition {
    checkLimit(limits, "depth", depth);
    if (where === null) throw invalid("A filter takes no null. Leave it out.");
    return allOf(
      ...givenEntries(where as object).map(([name, given]) =>
        entry(table, name, given, depth),
      ),
    );
  }

  function orderOf(table: Table, given: object, links: readonly Link[]): Order {
    const entries = givenEntries(given).filter(([, value]) => value !== null);
    // GraphQL does not keep the order of an object's keys.
    if (entries.length !== 1)
      throw invalid("Each item of orderBy names one field.");
    const [name, value] = entries[0]!;
    const link = table.links.get(name);
    if (link) return orderOf(link.target, value as object, [...links, link]);
    countTerm(links.length);
    return {
      links,
      field: table.fields.get(name)!,
      isDescending: value === "DESC",
    };
  }

  for (const name of ["take", "skip"])
    if (args[name] < 0) throw invalid(`"${name}" cannot be below 0.`);
  return {
    where: whereOf(root, args.where ?? {}, 0),
    orders: ((args.orderBy ?? []) as object[]).map((each) =>
      orderOf(root, each, []),
    ),
    take: args.take ?? undefined,
    skip: args.skip ?? undefined,
  };
}
