import type { Column, Dialect, Indexed, Table } from "@schemawright/sql";
import type { Pair, Step } from "../engine/step";
import { kindOf, type Kind } from "../values/kinds";

/** A column that is copied. */
export interface Place {
  step: Step;
  pair: Pair;
}

/** The tightest of the columns that share a mask. Of an array, it describes an item. */
export interface Room {
  kind: Kind | "address";
  length: number;
  isUnique: boolean;
}

export const uniqueKeysOf = (table: Table): Indexed[] => [
  ...(table.primaryKey ? [table.primaryKey] : []),
  ...table.uniques,
  ...table.indexes.filter(({ isUnique }) => isUnique),
];

const isInUniqueKey = (table: Table, { name }: Column): boolean =>
  table.exclusions.some(({ expression }) => expression.includes(name)) ||
  uniqueKeysOf(table).some(
    ({ columns, parts }) =>
      columns.includes(name) ||
      parts?.some(({ expression }) => expression?.includes(name)),
  );

/** The columns that say what fits. Where an array becomes JSON or text, only the source's does. */
const boundsOf = ({ from, to }: Pair): Column[] =>
  from.isArray
    ? (to.isArray ? [from, to] : [from]).map((each) => ({
        ...each,
        isArray: false,
      }))
    : [from, to];

function kindOfPair(pair: Pair, dialects: readonly Dialect[]): Room["kind"] {
  const sides = boundsOf(pair);
  const kinds = sides.map((each, at) => kindOf(each, dialects[at]!));
  if (kinds.includes("uuid")) return "uuid";
  if (/^(inet[46]?|cidr)$/.test(sides.at(-1)!.type)) return "address";
  return (
    kinds.find((each) => each !== "other") ??
    (pair.from.type === "" ? "text" : "other")
  );
}

export function roomOf(
  places: readonly Place[],
  dialects: [source: Dialect, target: Dialect],
): Room {
  const kinds = places.map(({ pair }) => kindOfPair(pair, dialects));
  const sides = places.map(({ pair }) => boundsOf(pair));
  return {
    // Text can hold the integer or the UUID that it refers to, but not the other way round.
    kind: sides.some((each) => each.at(-1)!.enum)
      ? "other"
      : (kinds.find((each) => each === "uuid" || each === "integer") ??
        kinds[0]!),
    length: Math.min(...sides.flat().map(({ length }) => length ?? Infinity)),
    isUnique: places.some(
      ({ step, pair }) =>
        isInUniqueKey(step.from, pair.from) || isInUniqueKey(step.to, pair.to),
    ),
  };
}
