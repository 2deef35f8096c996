import type { Strategy } from "../../declare/filterConfig";
import { invalid } from "../../engine/errors";
import type { Field } from "../../engine/model/tables";
import {
  expectedOf,
  isComparable,
  readBoolean,
  readDay,
  readValue,
} from "../../engine/model/values";
import type { Session } from "../../engine/session";
import {
  amongAsShown,
  compareAsShown,
  compareSpan,
  isNullAsShown,
} from "../../engine/sql/asShown";
import {
  allOf,
  anyOf,
  not,
  type Comparison,
  type Condition,
  type TextMatch,
} from "../../engine/sql/conditions";
import type { Target } from "../exposure/listing";
import { iriPrefix, keyInReference } from "../ids";

export interface Test {
  /** As it was sent, for errors. */
  key: string;
  target: Target;
  strategy: Strategy;
  values: string[];
  isNegated: boolean;
}

const COMPARISONS: Partial<Record<Strategy, Comparison>> = {
  LESS_THAN: "<",
  LESS_THAN_OR_EQUAL: "<=",
  GREATER_THAN: ">",
  GREATER_THAN_OR_EQUAL: ">=",
};

const MATCHES: Partial<Record<Strategy, TextMatch>> = {
  CONTAINS: "contains",
  STARTS_WITH: "startsWith",
  ENDS_WITH: "endsWith",
};

const DAY = 24 * 3600 * 1000;

/** The condition on the table at the end of the test's path. */
export function testCondition(session: Session, test: Test): Condition {
  const { key, target, strategy, values, isNegated } = test;
  const field: Field = target.field ?? target.table.key[0]!;
  const refuse = (problem: string): never => {
    throw invalid(`The filter "${key}" ${problem}.`);
  };

  function stored(given: string | Date): unknown {
    if (!isComparable(field)) refuse("cannot compare values of this type");
    const isIri =
      field.column.isPrimary &&
      String(given).startsWith(iriPrefix(target.table));
    const value = isIri
      ? keyInReference(target.table, given)?.[target.table.key.indexOf(field)]
      : readValue(field, field.kind === "list" ? [given] : given);
    return value === undefined
      ? refuse(`takes ${expectedOf(field)}`)
      : session.stored(field, value);
  }

  const isDay = (text: string) =>
    field.kind === "timestamp" && readDay(text) !== undefined;

  /** On a timestamp, a bare date is the whole of that day, in UTC. */
  function compared(operator: Comparison, text: string): Condition {
    if (!isDay(text)) return compareAsShown(field, operator, stored(text));
    const start = Date.parse(text);
    const [from, until] = [start, start + DAY].map((time) =>
      stored(new Date(time)),
    );
    return compareSpan(field, operator, from, until);
  }

  function one(text: string): Condition {
    if (strategy === "EXISTS")
      return (readBoolean(text) ?? refuse("takes true or false"))
        ? not(isNullAsShown(field))
        : isNullAsShown(field);
    if (strategy === "IS")
      return text === "null"
        ? isNullAsShown(field)
        : allOf(not(isNullAsShown(field)), compared("=", text));
    const operator = MATCHES[strategy];
    if (!operator) return compared(COMPARISONS[strategy] ?? "=", text);
    if (
      ["boolean", "bytes", "timestamp"].includes(field.kind) ||
      text.includes("\0")
    )
      refuse("cannot look for this text in values of this type");
    return { kind: "match", field, operator, text };
  }

  function all(): Condition {
    const isAboutNull =
      strategy === "EXISTS" ||
      (strategy === "IS" && values.every((text) => text === "null"));
    if (!target.field && !isAboutNull)
      refuse("needs a property of the relation, or ;exists");
    if (strategy === "BETWEEN" || strategy === "BETWEEN_STRICT") {
      if (values.length !== 2) refuse("takes two values");
      const [above, below] =
        strategy === "BETWEEN"
          ? ([">=", "<="] as const)
          : ([">", "<"] as const);
      return allOf(compared(above, values[0]!), compared(below, values[1]!));
    }
    if (
      (strategy === "EXACT" || strategy === "IN") &&
      values.length > 1 &&
      !values.some(isDay)
    )
      return amongAsShown(field, values.map(stored));
    return anyOf(...values.map(one));
  }

  return isNegated ? not(all()) : all();
}
