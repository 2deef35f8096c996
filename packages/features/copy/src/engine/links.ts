import { addToGroup } from "@schemawright/diagnostics";
import type { Column, ForeignKey, Named, Table } from "@schemawright/sql";
import type { Join } from "../databases/database";
import type { Link, Relation, Step } from "./step";

export const keyOfName = ({ schema, name }: Named): string =>
  `${schema ?? ""}\0${name}`;

/** As `--relation` spells it. */
export function nameOfLink({ child, parent, joins }: Link): string {
  const list = ({ name }: Step, end: keyof Join) =>
    joins.map((join) => `${name}.${join[end].name}`);
  return `${list(child, "child")}=${list(parent, "parent")}`;
}

/** Undefined if the key has a column that is not among these. */
export function joinsOf(
  key: ForeignKey,
  own: readonly Column[],
  far: readonly Column[],
): Join[] | undefined {
  const joins = key.columns.map((column, at) => ({
    child: own.find(({ name }) => name === column),
    parent: far.find(({ name }) => name === key.targetColumns[at]),
  }));
  return joins.every(({ child, parent }) => child && parent)
    ? (joins as Join[])
    : undefined;
}

/** What a table's `others` call the keys that hold for some partitions, and cannot be taken for the whole table's. */
export const PARTIAL_KEYS = "foreign keys of single partitions";

export const isPartial = (
  { others }: Table,
  { columns }: ForeignKey,
): boolean =>
  others.some(
    ({ kind, name }) => kind === PARTIAL_KEYS && name === columns.join(", "),
  );

/** The foreign keys among the steps, as one side has them. One whose columns are not copied is none. */
export function foreignKeysOf(
  steps: readonly Step[],
  side: "from" | "to",
): Link[] {
  const byName = new Map(steps.map((step) => [keyOfName(step[side]), step]));
  const columnsOf = (step: Step): Column[] =>
    side === "from" ? step.from.columns : step.columns.map(({ to }) => to);
  const inSource = ({ columns }: Step, column: Column): Column =>
    columns.find(({ to }) => to === column)?.from ?? column;
  return steps.flatMap((child) =>
    child[side].foreignKeys.flatMap((key) => {
      const parent = byName.get(keyOfName(key.target));
      const joins = parent && joinsOf(key, columnsOf(child), columnsOf(parent));
      if (!joins) return [];
      return {
        child,
        parent,
        joins: joins.map((join) => ({
          child: inSource(child, join.child),
          parent: inSource(parent, join.parent),
        })),
        mayDangle: side === "from" && key.isUnchecked,
        isPartial: isPartial(child[side], key),
      };
    }),
  );
}

/** The foreign keys of both databases and the user's relations, each once. A relation that repeats a key only marks it. */
export function linksOf(
  steps: readonly Step[],
  relations: readonly Relation[],
): Link[] {
  const stepOf = new Map(steps.map((step) => [step.from, step]));
  const links = new Map<string, Link>();
  for (const link of [
    ...foreignKeysOf(steps, "from"),
    ...foreignKeysOf(
      steps.filter(({ isLeftOut }) => !isLeftOut),
      "to",
    ),
    ...relations.map((relation) => ({
      ...relation,
      child: stepOf.get(relation.child)!,
      parent: stepOf.get(relation.parent)!,
    })),
  ]) {
    const key = link.joins
      .map((join) => nameOfLink({ ...link, joins: [join] }))
      .toSorted()
      .join("\0");
    const earlier = links.get(key);
    links.set(key, {
      ...(earlier ?? link),
      addsParent: earlier?.addsParent || link.addsParent,
      isPartial: (earlier ?? link).isPartial && !link.isDeclared,
      mayDangle: earlier?.mayDangle || link.mayDangle,
    });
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
