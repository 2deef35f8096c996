import { NEVER, type Condition, type Conditions } from "./conditions";

/** The compiler multiplies the choices of one object out, and gives up on comparing with more than 25 combinations. */
const MOST_COMBINATIONS = 16;

/** Fields that come and go together, with each combination of them that an answer can have. */
export interface Choice<Field> {
  fields: readonly Field[];
  combinations: readonly (readonly Field[])[];
}

/**
 * Of an object's fields that may be absent, those whose presence says something about each other's, such as the fields of
 * one fragment under `@include`. `known` holds whenever the object is there.
 */
export function choicesOf<Field extends { when: Condition }>(
  optional: readonly Field[],
  known: Condition,
  conditions: Conditions,
): Choice<Field>[] {
  const choices: Choice<Field>[] = [];
  let room = MOST_COMBINATIONS;
  for (const fields of relatedGroups(optional, known, conditions)) {
    let cases = [{ present: [] as Field[], when: known }];
    for (const field of fields) {
      if (cases.length > room) break;
      cases = cases
        .flatMap(({ present, when }) => [
          {
            present: [...present, field],
            when: conditions.and(when, field.when),
          },
          { present, when: conditions.and(when, conditions.not(field.when)) },
        ])
        .filter(({ when }) => when !== NEVER);
    }
    if (cases.length > room || cases.length === 2 ** fields.length) continue;
    room /= cases.length;
    choices.push({ fields, combinations: cases.map(({ present }) => present) });
  }
  return choices;
}

/** Groups the fields whose conditions share a switch, directly, through other fields, or through what is known. */
function relatedGroups<Field extends { when: Condition }>(
  fields: readonly Field[],
  known: Condition,
  conditions: Conditions,
): Field[][] {
  let groups = [
    { members: new Set<Field>(), switches: conditions.switchesOf([known]) },
  ];
  for (const field of fields) {
    const own = [...conditions.switchesOf([field.when])];
    const related = groups.filter(({ switches }) =>
      own.some((rank) => switches.has(rank)),
    );
    groups = groups.filter((group) => !related.includes(group));
    groups.push({
      members: new Set([
        ...related.flatMap(({ members }) => [...members]),
        field,
      ]),
      switches: new Set([
        ...related.flatMap(({ switches }) => [...switches]),
        ...own,
      ]),
    });
  }
  return groups.map(({ members }) =>
    fields.filter((field) => members.has(field)),
  );
}
