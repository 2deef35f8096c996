import type { Selection } from "../read/rows";
import { fieldsBelow, type Field, type Link, type Table } from "./tables";

/** A method, getter or plain property whose value is shown beside the columns. */
export interface Computed {
  key: string;
  member: string;
  isMethod: boolean;
  /** A plain property, or one with a setter. What a body gives for it is there for listeners. */
  isSettable: boolean;
  /** Paths of what it reads. */
  inputs: readonly string[];
}

/**
 * What one operation reaches of a table. For a read, that is all that can be shown, filtered and
 * sorted on; for a write, all that a body can set.
 */
export interface View {
  readonly table: Table;
  readonly fields: ReadonlyMap<string, Field>;
  readonly links: ReadonlyMap<string, { link: Link; view: View }>;
  readonly computed: readonly Computed[];
}

export const showsKey = ({ table, fields }: View): boolean =>
  table.key.length > 0 && table.key.every((field) => fields.has(field.name));

export const showsOnlyKey = (view: View): boolean =>
  showsKey(view) &&
  view.fields.size + view.links.size + view.computed.length ===
    view.table.key.length;

/** Where a dotted path leads. It has no field if it ends at a relation. */
export interface Destination {
  links: Link[];
  field?: Field;
}

interface Walkable<Next> {
  readonly fields: ReadonlyMap<string, Field>;
  readonly links: ReadonlyMap<string, Next>;
}

function walk<Next>(
  start: Walkable<Next>,
  path: string,
  step: (next: Next) => [Link, Walkable<Next>],
): Destination | undefined {
  const links: Link[] = [];
  let at = start;
  for (const names = path.split("."); names.length > 0; names.shift()) {
    const field = at.fields.get(names.join("."));
    if (field) return { links, field };
    const next = at.links.get(names[0]!);
    if (!next) return undefined;
    const [link, inner] = step(next);
    links.push(link);
    at = inner;
  }
  return { links };
}

export const pathInTable = (
  table: Table,
  path: string,
): Destination | undefined =>
  walk<Link>(table, path, (link) => [link, link.target]);

export const pathInView = (view: View, path: string): Destination | undefined =>
  walk<{ link: Link; view: View }>(view, path, (next) => [
    next.link,
    next.view,
  ]);

interface GrowingSelection extends Selection {
  fields: Set<Field>;
  links: Map<Link, GrowingSelection>;
}

const empty = (table: Table): GrowingSelection => ({
  table,
  fields: new Set(),
  links: new Map(),
});

function below(selection: GrowingSelection, link: Link): GrowingSelection {
  if (!selection.links.has(link)) selection.links.set(link, empty(link.target));
  return selection.links.get(link)!;
}

function add(selection: GrowingSelection, view: View): GrowingSelection {
  for (const field of view.fields.values()) selection.fields.add(field);
  for (const next of view.links.values())
    add(below(selection, next.link), next.view);
  for (const path of view.computed.flatMap(({ inputs }) => inputs)) {
    const { links = [], field } = pathInTable(view.table, path) ?? {};
    const holder = links.reduce(below, selection);
    for (const each of field ? [field] : fieldsBelow(view.table, path))
      holder.fields.add(each);
  }
  return selection;
}

/** What has to be loaded to show a view: its columns, and the inputs of what it computes. */
export const selectionFor = (view: View): Selection =>
  add(empty(view.table), view);
