import type { Column, Dialect, Table } from "@schemawright/database";
import { fail } from "@schemawright/diagnostics";
import type { Link, Pair, Step } from "../engine/step";
import { kindOf, type Kind } from "../values/kinds";
import type { Masker, MaskName, Room } from "./builtIn";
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
      (key && "definition" in key && String(key.definition).includes(name)),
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

/** The columns that hold the same values through foreign keys. A NULL only has to reach those that refer to it. */
function relatives(
  start: Place,
  places: readonly Place[],
  links: readonly Link[],
  isDownOnly: boolean,
): Place[] {
  const find = (step: Step, name: string | undefined) =>
    places.filter((each) => each.step === step && each.from.name === name);
  const found = new Set([start]);
  for (const { step, from } of found)
    for (const { child, parent, columns, parentColumns } of links)
      columns.forEach((column, at) => {
        const isParent = parent === step && parentColumns[at] === from.name;
        const isChild = !isDownOnly && child === step && column === from.name;
        for (const each of [
          ...(isParent ? find(child, column) : []),
          ...(isChild ? find(parent, parentColumns[at]) : []),
        ])
          found.add(each);
      });
  return [...found];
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

/** Gives the pairs their masks, and names the columns that took one through a foreign key. */
export function assignMasks(
  steps: readonly Step[],
  links: readonly Link[],
  choices: ReadonlyMap<Column, MaskChoice>,
  masker: Masker,
  dialects: [source: Dialect, target: Dialect],
): string[] {
  const places = steps.flatMap((step) =>
    step.columns.map((pair): Place => ({ ...pair, step, pair })),
  );
  const chosen = places.filter(({ from }) => choices.has(from));
  const isNull = ({ from }: Place) => choices.get(from) === "null";
  // A NULL goes last, over whatever else has reached its column.
  for (const place of [
    ...chosen.filter((each) => !isNull(each)),
    ...chosen.filter(isNull),
  ]) {
    const choice = choices.get(place.from)!;
    const group = relatives(place, places, links, isNull(place));
    const rival = group.find(
      (each) =>
        !isNull(place) &&
        !isNull(each) &&
        (choices.get(each.from) ?? choice) !== choice,
    );
    if (rival)
      fail(
        "invalid-option",
        `${nameOf(place)} and ${nameOf(rival)} are joined by a foreign key, and cannot have different masks.`,
        { fix: "Mask one of them, and the other follows." },
      );
    const required = isNull(place) && group.find(({ to }) => !to.isNullable);
    if (required)
      fail("invalid-option", `${nameOf(required)} cannot be NULL.`, {
        fix: `Give ${nameOf(place)} another mask.`,
      });
    const mask =
      typeof choice === "function"
        ? userMask(choice, masker)
        : (masker.maskFor(choice, roomOf(group, dialects)) ??
          fail(
            "invalid-option",
            `The mask ${choice} makes nothing that fits ${nameOf(place)} (${place.to.declaredType}).`,
            { fix: "Use null, or a function in the config." },
          ));
    for (const { pair } of group) pair.mask = mask;
  }
  const masked = places.filter(({ pair }) => pair.mask);
  checkComputed(
    places,
    new Set([...choices.keys(), ...masked.map(({ from }) => from)]),
  );
  return masked.filter(({ from }) => !choices.has(from)).map(nameOf);
}
