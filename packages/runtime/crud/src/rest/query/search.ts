import type { QueryParams, Strategy } from "../../declare/filterConfig";
import { strategyNamed } from "../../declare/filterDecorators";
import { invalid } from "../../engine/errors";
import { grouped } from "../../engine/grouped";
import { checkLimit } from "../../engine/limits";
import type { Link } from "../../engine/model/tables";
import type { Session } from "../../engine/session";
import {
  ALWAYS,
  allOf,
  anyOf,
  through,
  type Condition,
} from "../../engine/sql/conditions";
import { findInListing, type Listing } from "../exposure/listing";
import { testCondition, type Test } from "./searchTest";

const SHORTCUTS: Record<string, Strategy> = {
  "<>": "BETWEEN",
  "><": "BETWEEN_STRICT",
  "<": "LESS_THAN",
  "<|": "LESS_THAN_OR_EQUAL",
  ">": "GREATER_THAN",
  ">|": "GREATER_THAN_OR_EQUAL",
};

const KEY = /^(?:((?:and|or|\()[^:]*):)?([^;<>!|:]+)(.*)$/is;
const SUFFIX = /^(?:;(\w+)|;?(<>|><|[<>]\|?))?(!?)$/;
const CONDITION = /^(?:(?:and|or)?\(\w+\))*(?:and|or)?$/i;
const PAGING = ["take", "skip", "orderBy"];

interface Term extends Test {
  /** The brackets around it from the outside in, each with the operator before it. */
  brackets: { name: string; operator?: string }[];
  isOr: boolean;
}

/** One value is split at its commas. A repeated key gives values as they are, which is the way to look for a comma. */
export function valuesOf(key: string, given: unknown): string[] {
  const values: unknown[] =
    typeof given === "string"
      ? given.split(",").map((each) => each.trim())
      : [given].flat();
  if (values.some((each) => typeof each === "object"))
    throw invalid(`"${key}" takes text.`);
  return values.map((each) => String(each ?? "")).filter((each) => each !== "");
}

/** Where a list is strict, a key that names one of its fields is never passed over. A custom filter may read any key, though. */
function passOver(listing: Listing, key: string, problem: string): [] {
  const [, name = ""] = /^(?:(?:and|or|\()[^:]*:)?(\w*)/i.exec(key)!;
  // The values of `name[]` have been added to those of `name`.
  if (
    listing.strictNames?.has(name) &&
    listing.filters.length === 0 &&
    !key.endsWith("[]")
  )
    throw invalid(`The filter "${key}" ${problem}.`);
  return [];
}

function termOf(
  session: Session,
  listing: Listing,
  key: string,
  given: unknown,
): Term[] {
  const [, condition = "", path = "", suffix = ""] = KEY.exec(key) ?? [];
  const { limits } = session.rules;
  if (listing.search.size > 0)
    checkLimit(limits, "depth", path.split(".").length - 1);
  const target = findInListing(listing, path, (each) => each.search);
  if (listing.isPaginated && PAGING.includes(key)) return [];
  if (!target || suffix.startsWith(":"))
    return passOver(listing, key, "is not one that this list has");
  const [whole, name, shortcut, negation] = SUFFIX.exec(suffix) ?? [];
  if (whole === undefined || !CONDITION.test(condition))
    throw invalid(
      `The filter "${key}" is not of the form [condition:]path[;strategy][!].`,
    );
  const strategy = name
    ? strategyNamed(name)
    : (SHORTCUTS[shortcut!] ?? target.strategy);
  if (!strategy) throw invalid(`The filter "${key}" has an unknown strategy.`);
  const brackets = [...condition.matchAll(/(and|or)?\((\w+)\)/gi)].map(
    (match) => ({
      name: match[2]!,
      operator: match[1]?.toLowerCase(),
    }),
  );
  checkLimit(limits, "depth", brackets.length);
  const values = valuesOf(key, given);
  const isOr = /or$/i.test(condition);
  return values.length > 0
    ? [
        {
          key,
          target,
          strategy,
          values,
          isNegated: negation === "!",
          brackets,
          isOr,
        },
      ]
    : passOver(listing, key, "needs a value");
}

/** Tests that stand side by side ask about the same related row, as they would in a join. */
function together(
  session: Session,
  tests: readonly Test[],
  step = 0,
): Condition {
  const byLink = grouped<Test, Link | undefined>(
    tests,
    ({ target }) => target.links[step],
  );
  return allOf(
    ...[...byLink].flatMap(([link, group]) =>
      link
        ? through(link, together(session, group, step + 1))
        : group.map((test) => testCondition(session, test)),
    ),
  );
}

/** All that is joined by "and", or else any that is joined by "or". */
function bracket(
  session: Session,
  terms: readonly Term[],
  level: number,
): Condition {
  const byName = grouped(terms, ({ brackets }) => brackets[level]?.name);
  const tests = byName.get(undefined) ?? [];
  byName.delete(undefined);
  const ands = [
    together(
      session,
      tests.filter(({ isOr }) => !isOr),
    ),
  ];
  const ors = tests
    .filter(({ isOr }) => isOr)
    .map((test) => together(session, [test]));
  for (const [name, members] of byName) {
    const operators = new Set(
      members.map(({ brackets }) => brackets[level]!.operator),
    );
    if (operators.has("and") && operators.has("or"))
      throw invalid(`The group "${name}" is joined by both "and" and "or".`);
    (operators.has("or") ? ors : ands).push(
      bracket(session, members, level + 1),
    );
  }
  const required = allOf(...ands);
  return required === ALWAYS && ors.length > 0
    ? anyOf(...ors)
    : anyOf(required, ...ors);
}

/** `otherTerms` is the number of orders, which share the limit. */
export function searchCondition(
  session: Session,
  listing: Listing,
  query: QueryParams,
  otherTerms: number,
): Condition {
  const terms = Object.entries(query).flatMap(([key, given]) =>
    termOf(session, listing, key, given),
  );
  const { limits } = session.rules;
  const isOneTest = ({ strategy }: Term) =>
    /^(EXACT|IN|BETWEEN)/.test(strategy);
  const sum = (count: (term: Term) => number) =>
    terms.reduce((total, term) => total + count(term), 0);
  checkLimit(
    limits,
    "filterTerms",
    otherTerms + sum((term) => (isOneTest(term) ? 1 : term.values.length)),
  );
  checkLimit(
    limits,
    "filterValues",
    sum((term) => term.values.length),
  );
  return bracket(session, terms, 0);
}
