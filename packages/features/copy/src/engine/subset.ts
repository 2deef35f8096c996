// A read-only snapshot allows no temporary table, so the rows to keep are known here, by their identities.
import { fail } from "@schemawright/diagnostics";
import { chunksOf } from "../databases/batches";
import type { Database } from "../databases/database";
import { NO_PARENT, readFamilies } from "./families";
import { inOrder, linksByChild } from "./links";
import type { Link, Step } from "./step";

/** A step that is not in it is copied whole. */
export type Subset = Map<Step, Set<string>>;

export const IDS_PER_QUERY = 5000;

/** The most that a `Set` holds. */
const MOST_ROWS = 2 ** 24;

export function keep(
  step: Pick<Step, "name">,
  ids: Set<string>,
  id: string,
): void {
  if (ids.size === MOST_ROWS)
    fail(
      "limit-exceeded",
      `A subset has at most ${MOST_ROWS.toLocaleString("en")} rows of ${step.name}.`,
    );
  ids.add(id);
}

/** A key that can be NULL. SQLite alone calls a column of a primary key nullable. */
const isOptional = ({ child, joins }: Link): boolean =>
  joins.some(
    ({ child: { name, isNullable } }) =>
      isNullable && !child.from.primaryKey?.columns.includes(name),
  );

/** By key, the rows that it drops although no required key leads to a dropped parent. */
export interface Dropped {
  /** The key is optional, and its parent is not kept. */
  optional: Map<Link, number>;
  /** The key leads nowhere. */
  orphans: Map<Link, number>;
}

export interface Selection {
  subset: Subset;
  /** The rows of the subset that are there only as the parents of others. */
  added: Subset;
  /** The keys by which a filtered table has added rows that another filter had dropped. */
  widening: Set<Link>;
  countDropped(step: Step): Promise<Dropped>;
}

class Chooser implements Selection {
  readonly subset: Subset = new Map();
  readonly added: Subset = new Map();
  readonly widening = new Set<Link>();
  /** The steps that have a filter, or depend on one that has. */
  readonly #reached = new Set<Step>();
  readonly #linksFrom: (step: Step) => Link[];

  constructor(
    readonly source: Database,
    links: readonly Link[],
  ) {
    this.#linksFrom = linksByChild(links);
  }

  /** The links by which a row is dropped with its parent. */
  #links(step: Step): Link[] {
    return this.#linksFrom(step).filter(
      ({ parent, addsParent }) => !addsParent && this.#reached.has(parent),
    );
  }

  /** Keeps the rows of a group whose parents are all kept. In a cycle, every row is until a parent of it is dropped. */
  async descend(group: readonly Step[]): Promise<void> {
    const isReached = (step: Step) => step.matching || this.#links(step).length;
    while (true) {
      const next = group.find(
        (step) => !this.#reached.has(step) && isReached(step),
      );
      if (!next) break;
      this.#reached.add(next);
      this.subset.set(next, new Set());
    }
    for (const step of group)
      for await (const ids of step.matching?.() ?? [])
        for (const id of ids) keep(step, this.subset.get(step)!, id);

    const open = group.filter(
      (step) => this.subset.has(step) && !step.matching,
    );
    const children = new Map(
      open.map((step) => [step, new Map<string, [Step, string][]>()]),
    );
    for (const step of open) {
      const links = this.#links(step);
      const parents = links.map(({ parent }) => parent);
      for await (const families of readFamilies(this.source, step, links))
        for (const [id, ...found] of families) {
          const isOrphan = parents.some(
            (parent, at) =>
              found[at] !== null &&
              !children.has(parent) &&
              !this.subset.get(parent)!.has(found[at]!),
          );
          if (isOrphan) continue;
          keep(step, this.subset.get(step)!, id);
          parents.forEach((parent, at) => {
            const byParent = found[at] !== null && children.get(parent);
            if (!byParent) return;
            if (!byParent.has(found[at]!)) byParent.set(found[at]!, []);
            byParent.get(found[at]!)!.push([step, id]);
          });
        }
    }
    const dropped = open.flatMap((step) =>
      [...children.get(step)!.keys()]
        .filter((id) => !this.subset.get(step)!.has(id))
        .map((id): [Step, string] => [step, id]),
    );
    for (const [step, id] of dropped)
      for (const child of children.get(step)!.get(id) ?? [])
        if (this.subset.get(child[0])!.delete(child[1])) dropped.push(child);
  }

  /** Whether a row that the step keeps may have a parent that is not kept. */
  #mayLackParents(step: Step): boolean {
    const settled = step.matching ? [] : this.#links(step);
    return this.#linksFrom(step).some(
      (link) => this.subset.has(link.parent) && !settled.includes(link),
    );
  }

  /** Adds the parents that the kept rows of these steps need, and theirs. */
  async ascend(steps: readonly Step[]): Promise<void> {
    // A step that is copied whole waits with no identities.
    const waiting = new Map(
      steps
        .filter((step) => this.#mayLackParents(step))
        .map((step) => {
          const ids = this.subset.get(step);
          return [step, ids && [...ids]];
        }),
    );
    // A map's loop also reaches what is added during it.
    for (const [step, ids] of waiting) {
      waiting.delete(step);
      const links = this.#linksFrom(step).filter(({ parent }) =>
        this.subset.has(parent),
      );
      if (links.length === 0) continue;
      // By these keys, a row that only its own filter keeps can undo another table's.
      const mayWiden = step.matching
        ? this.#links(step).filter(({ parent }) => parent !== step)
        : [];
      for (const chunk of ids ? chunksOf(ids, IDS_PER_QUERY) : [undefined])
        for await (const rows of readFamilies(this.source, step, links, chunk))
          for (const [own, ...found] of rows)
            links.forEach((link, at) => {
              const { parent } = link;
              const [id, kept] = [found[at]!, this.subset.get(parent)!];
              if (id === null || id === NO_PARENT || kept.has(id)) return;
              keep(parent, kept, id);
              if (mayWiden.includes(link) && !this.added.get(step)?.has(own))
                this.widening.add(link);
              if (!this.added.has(parent)) this.added.set(parent, new Set());
              this.added.get(parent)!.add(id);
              if (!waiting.has(parent)) waiting.set(parent, []);
              waiting.get(parent)!.push(id);
            });
    }
  }

  /** It reads the keys again, since the identities of the dropped rows could fill the memory. */
  async countDropped(step: Step): Promise<Dropped> {
    const dropped: Dropped = { optional: new Map(), orphans: new Map() };
    const links = step.matching ? [] : this.#links(step);
    const optional = new Set(links.filter(isOptional));
    if (optional.size === 0 && !links.some(({ mayDangle }) => mayDangle))
      return dropped;
    const drops = ({ parent }: Link, id: string | null) =>
      id !== null &&
      (!this.subset.get(parent)!.has(id) || this.added.get(parent)?.has(id));
    for await (const families of readFamilies(this.source, step, links))
      for (const [id, ...found] of families) {
        if (this.subset.get(step)!.has(id)) continue;
        const causes = links.flatMap((link, at) =>
          drops(link, found[at]!)
            ? { link, isOrphan: found[at] === NO_PARENT }
            : [],
        );
        if (
          causes.every(({ link, isOrphan }) => isOrphan || optional.has(link))
        )
          for (const { link, isOrphan } of causes) {
            const counts = isOrphan ? dropped.orphans : dropped.optional;
            counts.set(link, (counts.get(link) ?? 0) + 1);
          }
      }
    return dropped;
  }
}

/** With `onlyRelated`, a step that no filter reaches starts empty, and not whole. */
export async function chooseRows(
  source: Database,
  steps: readonly Step[],
  links: readonly Link[],
  onlyRelated = false,
): Promise<Selection> {
  const chooser = new Chooser(source, links);
  const groups = inOrder(
    steps,
    links.filter(({ addsParent }) => !addsParent),
  );
  for (const group of groups)
    if (!group[0]!.isJoin) await chooser.descend(group);
  const copied = steps.filter((step) => !step.isLeftOut && !step.isJoin);
  for (const step of onlyRelated ? copied : [])
    if (!chooser.subset.has(step)) chooser.subset.set(step, new Set());
  await chooser.ascend(copied);
  for (const group of groups)
    if (group[0]!.isJoin) await chooser.descend(group);
  return chooser;
}
