import { addToGroup } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { impliedKind, type Link } from "./link";
import type { Tables } from "./tables";

const nameOf = ({ from, name }: Link): string => `${from.name}.${name}`;

/** Two fields that face each other and nothing else are one relation under `pairRelations`, and otherwise two. */
export function pairFacingFields(links: readonly Link[], tables: Tables): void {
  const { pairRelations } = tables.options;
  const groups = new Map<string, Link[]>();
  for (const link of pairRelations === false ? [] : links) {
    if (
      link.inverse ||
      link.wanted !== undefined ||
      link.directive?.startsWith("Tree")
    )
      continue;
    const key = [link.from.name, link.to.name].sort(compareText).join();
    addToGroup(groups, key, link);
  }
  for (const group of groups.values()) {
    if (group.length !== 2) continue;
    const [owner, other] = group.sort(byClaimToOwn) as [Link, Link];
    if (!canPair(owner, other)) continue;
    if (pairRelations) {
      [owner.kind, other.kind] = [
        impliedKind(owner, other),
        impliedKind(other, owner),
      ];
      [owner.inverse, other.inverse, other.isOwner] = [other, owner, false];
    } else
      tables.warn(
        "ignored-option",
        other.path,
        `${nameOf(other)} and ${nameOf(owner)} face each other, but are two relations, so saving one does not show in the other.`,
        `To make them one, put @derivedFrom(field: "${owner.name}") on ${nameOf(other)}, or pass --pair-relations. Either changes the tables; --no-pair-relations keeps them, without this warning.`,
      );
  }
}

/** Ends with the names, so that moving a type in the schema does not move a column. */
function byClaimToOwn(a: Link, b: Link): number {
  const claims = ({ field, hasJoin, directives }: Link): boolean[] => [
    !field.isList,
    hasJoin,
    !directives.isEmpty,
    !field.isNullable,
  ];
  const [first, second] = [claims(a), claims(b)];
  const index = first.findIndex((claim, at) => claim !== second[at]);
  return index < 0 ? compareText(nameOf(a), nameOf(b)) : first[index] ? -1 : 1;
}

function canPair(owner: Link, other: Link): boolean {
  if (owner.to !== other.from || other.hasJoin) return false;
  // In one type, `mother` and `father` are no more a pair than `friends` and `blocked` are.
  if (owner.from === owner.to && owner.field.isList === other.field.isList)
    return false;
  const fits = (side: Link, opposite: Link): boolean =>
    (!side.directive && side.kind !== "one-to-one") ||
    side.kind === impliedKind(side, opposite);
  return fits(owner, other) && fits(other, owner);
}
