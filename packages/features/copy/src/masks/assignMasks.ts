import type { Column, Dialect } from "@schemawright/sql";
import { escapeRegExp, fail, type Reporter } from "@schemawright/diagnostics";
import type { Link, Step } from "../engine/step";
import type { Masker, MaskName } from "./builtIn";
import { relatives } from "./relatives";
import { roomOf, type Place } from "./room";
import { userMask, type MaskFunction } from "./userMask";

export type MaskChoice = MaskName | MaskFunction;

export interface ChosenMask {
  choice: MaskChoice;
  /** The column was named, and not matched by a pattern. */
  isExact: boolean;
}

/** A copied column that has a mask, or is marked `keep`. */
export interface Masked extends Place {
  choice: MaskChoice;
  /** It has its mask only through a foreign key. */
  isFollower: boolean;
}

export interface Masking {
  choices: ReadonlyMap<Column, ChosenMask>;
  heirs: ReadonlyMap<Column, readonly Column[]>;
  masker: Masker;
  dialects: [source: Dialect, target: Dialect];
}

const nameOf = ({ step, pair }: Place): string =>
  `${step.name}.${pair.from.name}`;

/** The masked column from which the source computes this one. */
const originOf = (
  { from }: Step,
  { computed }: Column,
  given: ReadonlyMap<Column, MaskChoice>,
): Column | undefined =>
  computed &&
  from.columns.find(
    (each) =>
      given.has(each) &&
      new RegExp(`(?<!\\w)${escapeRegExp(each.name)}(?!\\w)`, "i").test(
        computed.sql,
      ),
  );

/** No mask passes through an expression, so a computed column could carry the old values across, or be joined to them. */
function checkComputed(
  places: ReadonlyMap<Column, Place>,
  links: readonly Link[],
  given: ReadonlyMap<Column, MaskChoice>,
): void {
  for (const [column, place] of places) {
    const origin = originOf(place.step, column, given);
    if (origin && !place.pair.mask)
      fail(
        "unsafe-copy",
        `${nameOf(place)} is computed from ${origin.name}, which is masked, and would be copied as it is.`,
        { fix: "Mask it too." },
      );
  }
  for (const { child, parent, joins } of links)
    for (const [step, column, other] of joins.flatMap((join) => [
      [parent, join.parent, join.child] as const,
      [child, join.child, join.parent] as const,
    ])) {
      const place = places.get(other);
      if (!column.computed || places.has(column) || !place) continue;
      const isBroken = place.pair.mask
        ? !step.isLeftOut && given.get(other) !== "null"
        : originOf(step, column, given);
      if (isBroken)
        fail(
          "unsafe-copy",
          `${nameOf(place)} is joined to ${step.name}.${column.name}, which is computed, so no mask can pass between them.`,
          {
            fix: `Give ${nameOf(place)} the mask null, or leave its table out.`,
          },
        );
    }
}

/** Whether a column's own choice stands against a mask that reaches it through a key. */
function resists(own: ChosenMask | undefined, mask: ChosenMask): boolean {
  if (!own || own.choice === mask.choice) return false;
  if (own.choice === "keep") return own.isExact;
  if (own.choice === "null" || mask.choice === "null") return false;
  return own.isExact || !mask.isExact;
}

/** Gives one mask to the columns that hold the same values. Messages name the first of them. */
function maskAll(
  group: readonly Place[],
  choice: Exclude<MaskChoice, "keep">,
  { masker, dialects }: Masking,
): void {
  const first = group[0]!;
  const required =
    choice === "null" && group.find(({ pair }) => !pair.to.isNullable);
  if (required)
    fail("invalid-option", `${nameOf(required)} cannot be NULL.`, {
      fix: `Give ${first.pair.from.name} another mask.`,
    });
  const mask =
    typeof choice === "function"
      ? userMask(choice, masker)
      : (masker.maskFor(choice, roomOf(group, dialects)) ??
        fail(
          "invalid-option",
          `The mask ${choice} makes nothing that fits ${nameOf(first)} (${first.pair.to.declaredType}).`,
          { fix: "Give it another, such as null, keep or a function." },
        ));
  for (const { pair } of group) {
    pair.mask = mask;
    pair.masksItems =
      pair.from.isArray && typeof choice === "string" && choice !== "null";
  }
}

/** A NULL goes last, over whatever else has reached its column. */
const turnOf = ({ choice, isExact }: ChosenMask): number =>
  choice === "null" ? 2 : isExact ? 0 : 1;

/** Gives the pairs their masks. Those follow the links, and `keep` does not. */
export function assignMasks(
  steps: readonly Step[],
  links: readonly Link[],
  masking: Masking,
  report: Reporter,
): Masked[] {
  const { choices } = masking;
  const places = new Map(
    steps.flatMap((step) =>
      step.columns.map((pair): [Column, Place] => [pair.from, { step, pair }]),
    ),
  );
  const relativesOf = relatives(links, masking.heirs);
  const given = new Map<Column, MaskChoice>();
  for (const [column, mask] of [...choices].toSorted(
    ([, a], [, b]) => turnOf(a) - turnOf(b),
  )) {
    const { choice } = mask;
    if (choice === "keep" || (choice !== "null" && given.has(column))) continue;
    const family = [...relativesOf(column, choice === "null")];
    for (const each of family) given.set(each, choice);
    const group = family.flatMap((each) => places.get(each) ?? []);
    if (group.length === 0) continue;
    const rival = family.find((each) => resists(choices.get(each), mask));
    if (rival) {
      const [one, other] = [column, rival].map((each) =>
        places.has(each) ? nameOf(places.get(each)!) : each.name,
      );
      report.error(
        "invalid-option",
        `${one} is joined to ${other} by a foreign key, so they cannot have different masks.`,
        { fix: "Mask one of them, and the other follows, or keep both." },
      );
    } else report.attempt(() => maskAll(group, choice, masking));
  }
  report.throwIfErrors();
  checkComputed(places, links, given);
  return [...places].flatMap(([column, place]) => {
    const own = choices.get(column)?.choice;
    const choice = given.get(column) ?? own;
    return choice ? { ...place, choice, isFollower: choice !== own } : [];
  });
}
