import type { Column, Dialect, Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import type { Link, Pair, Step } from "../engine/step";
import { kindOf, type Kind } from "../values/kinds";
import type { Masker, MaskName, Room } from "./builtIn";
import { relatives } from "./relatives";
import { userMask, type MaskFunction } from "./userMask";

export type MaskChoice = MaskName | MaskFunction;

interface Place extends Pair {
  step: Step;
  pair: Pair;
}

const nameOf = ({ step, from }: Place): string => `${step.name}.${from.name}`;

function isInUniqueKey(table: Table, { name }: Column): boolean {
  return [
    table.primaryKey,
    ...table.uniques,
    ...table.indexes.filter(({ isUnique }) => isUnique),
  ].some(
    (key) =>
      key?.columns.includes(name) ||
      key?.parts?.some(({ expression }) => expression?.includes(name)),
  );
}

function roomOf(places: readonly Place[], dialects: [Dialect, Dialect]): Room {
  const [{ from, to }] = places as [Place];
  const kinds = [kindOf(from, dialects[0]), kindOf(to, dialects[1])];
  const known = kinds.find((each) => each !== "other");
  const kind: Kind = places.some((each) => each.to.enum)
    ? "other"
    : kinds.includes("uuid")
      ? "uuid"
      : (known ?? (from.type === "" ? "text" : "other"));
  return {
    kind,
    length: Math.min(
      ...places.flatMap((each) =>
        [each.from, each.to].map(({ length }) => length ?? Infinity),
      ),
    ),
    isUnique: places.some(
      (each) =>
        isInUniqueKey(each.step.from, each.from) ||
        isInUniqueKey(each.step.to, each.to),
    ),
  };
}

/** A column that the source computes, and the target does not, would carry the old values across. */
function checkComputed(places: readonly Place[], hidden: Set<Column>): void {
  const mentions = ({ computed }: Column, { name }: Column): boolean =>
    new RegExp(`(?<!\\w)${name.replace(/\W/g, "\\$&")}(?!\\w)`, "i").test(
      computed?.sql ?? "",
    );
  for (const place of places.filter(({ from }) => from.computed)) {
    const origin = place.step.from.columns.find(
      (each) => hidden.has(each) && mentions(place.from, each),
    );
    if (origin && !place.pair.mask)
      fail(
        "unsafe-copy",
        `${nameOf(place)} is computed from ${origin.name}, which is masked, and would be copied as it is.`,
        { fix: "Mask it too." },
      );
  }
}

export interface Masking {
  choices: ReadonlyMap<Column, MaskChoice>;
  masker: Masker;
  dialects: [source: Dialect, target: Dialect];
  /** All of the source's, since a value is the same in a table that is left out. */
  tables: readonly Table[];
}

/** Gives the pairs their masks, and names the columns that took one through a foreign key. */
export function assignMasks(
  steps: readonly Step[],
  links: readonly Link[],
  { choices, masker, dialects, tables }: Masking,
): string[] {
  if (choices.size === 0) return [];
  const places = steps.flatMap((step) =>
    step.columns.map((pair): Place => ({ ...pair, step, pair })),
  );
  const relativesOf = relatives(tables, links);
  const hidden = new Set<Column>();
  const isNull = (column: Column) => choices.get(column) === "null";
  // A NULL goes last, over whatever else has reached its column.
  for (const column of [...choices.keys()].toSorted(
    (a, b) => Number(isNull(a)) - Number(isNull(b)),
  )) {
    const choice = choices.get(column)!;
    const family = relativesOf(column, isNull(column));
    for (const each of family) hidden.add(each);
    const group = places.filter(({ from }) => family.has(from));
    const place = group.find(({ from }) => from === column) ?? group[0];
    if (!place) continue;
    const rival = [...family].find(
      (each) =>
        !isNull(column) &&
        !isNull(each) &&
        (choices.get(each) ?? choice) !== choice,
    );
    if (rival)
      fail(
        "invalid-option",
        `${nameOf(place)} is joined to ${rival.name} by a foreign key, so they cannot have different masks.`,
        {
          fix: "Mask one of them, and the other follows.",
        },
      );
    const required = isNull(column) && group.find(({ to }) => !to.isNullable);
    if (required)
      fail("invalid-option", `${nameOf(required)} cannot be NULL.`, {
        fix: `Give ${column.name} another mask.`,
      });
    const mask =
      typeof choice === "function"
        ? userMask(choice, masker)
        : (masker.maskFor(choice, roomOf(group, dialects)) ??
          fail(
            "invalid-option",
            `The mask ${choice} makes nothing that fits ${nameOf(place)} (${place.to.declaredType}).`,
            {
              fix: "Use null, or a function in the config.",
            },
          ));
    for (const { pair } of group) pair.mask = mask;
  }
  checkComputed(places, hidden);
  return places
    .filter(({ pair, from }) => pair.mask && !choices.has(from))
    .map(nameOf);
}
