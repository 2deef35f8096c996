import { addToGroup } from "@schemawright/diagnostics";
import type { Named } from "@schemawright/sql";
import type { Link, Step } from "./step";

export const keyOfName = ({ schema, name }: Named): string =>
  `${schema ?? ""}\0${name}`;

/** The foreign keys among the steps, as these sides declare them. One whose columns are not copied is none. */
export function linksOf(
  steps: readonly Step[],
  sides: readonly ("from" | "to")[],
): Link[] {
  const links = new Map<string, Link>();
  for (const side of sides) {
    const byName = new Map(steps.map((step) => [keyOfName(step[side]), step]));
    const inSource = ({ columns }: Step, names: string[]): string[] =>
      side === "from"
        ? names
        : names.flatMap(
            (name) =>
              columns.find(({ to }) => to.name === name)?.from.name ?? [],
          );
    for (const child of steps)
      for (const key of child[side].foreignKeys) {
        const parent = byName.get(keyOfName(key.target));
        if (!parent) continue;
        const columns = inSource(child, key.columns);
        const parentColumns = inSource(parent, key.targetColumns);
        if (columns.length + parentColumns.length === 2 * key.columns.length)
          links.set(
            JSON.stringify([child.name, parent.name, columns, parentColumns]),
            { child, parent, columns, parentColumns },
          );
      }
  }
  return [...links.values()];
}

export function linksByChild(links: readonly Link[]): (step: Step) => Link[] {
  const found = new Map<Step, Link[]>();
  for (const link of links) addToGroup(found, link.child, link);
  return (step) => found.get(step) ?? [];
}

/** Each group comes after those that it refers to, and has several steps only if they form a cycle. By Tarjan's method. */
export function inOrder(
  steps: readonly Step[],
  links: readonly Link[],
): Step[][] {
  const linksFrom = linksByChild(links);
  const groups: Step[][] = [];
  const open: Step[] = [];
  const lowest = new Map<Step, number>();
  function visit(step: Step): number {
    if (lowest.has(step)) return lowest.get(step)!;
    const place = open.push(step) - 1;
    lowest.set(step, place);
    for (const { parent } of linksFrom(step))
      lowest.set(step, Math.min(visit(parent), lowest.get(step)!));
    if (lowest.get(step) === place) {
      groups.push(open.splice(place));
      for (const each of groups.at(-1)!) lowest.set(each, Infinity);
    }
    return lowest.get(step)!;
  }
  for (const step of steps) visit(step);
  return groups;
}
