// A read-only snapshot allows no temporary table, so the rows to keep are known here, by their identities.
// The database does the joins, since only it knows which keys are equal.
import { fail } from "@schemawright/diagnostics";
import { chunksOf } from "../databases/batches";
import type { Database } from "../databases/database";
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

/** A row, and the row that each link leads to. */
type Family = [id: string, ...parents: (string | null)[]];

class Chooser {
  readonly subset: Subset = new Map();
  readonly #linksFrom: (step: Step) => Link[];

  constructor(
    readonly source: Database,
    links: readonly Link[],
  ) {
    this.#linksFrom = linksByChild(links);
  }

  /** The links to tables that are not copied whole. */
  #links(step: Step): Link[] {
    return this.#linksFrom(step).filter(({ parent }) =>
      this.subset.has(parent),
    );
  }

  async *#families(step: Step, ids?: string[]): AsyncIterable<Family[]> {
    const { source } = this;
    const fields = [{ sql: source.identity(step.from, "t") }];
    let rest = `FROM ${source.rowsOf(step.from)} t`;
    for (const [at, link] of this.#links(step).entries()) {
      const far = link.parentColumns.map(
        (name) => `p${at}.${source.quote(name)}`,
      );
      const equal = link.columns.map(
        (name, place) => `${far[place]} = t.${source.quote(name)}`,
      );
      fields.push({
        sql: `CASE WHEN ${far[0]} IS NOT NULL THEN ${source.identity(link.parent.from, `p${at}`)} END`,
      });
      rest += ` LEFT JOIN ${source.rowsOf(link.parent.from)} p${at} ON ${equal.join(" AND ")}`;
    }
    if (ids) rest += ` WHERE ${source.among(step.from, "t", ids)}`;
    yield* source.read(fields, rest) as AsyncIterable<Family[]>;
  }

  /** Keeps the rows of a group whose parents are all kept. In a cycle, every row is until a parent of it is dropped. */
  async descend(group: readonly Step[]): Promise<void> {
    const isReached = (step: Step) => step.matching || this.#links(step).length;
    while (true) {
      const next = group.find(
        (step) => !this.subset.has(step) && isReached(step),
      );
      if (!next) break;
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
      const parents = this.#links(step).map(({ parent }) => parent);
      for await (const families of this.#families(step))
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

  /** Adds the parents that filtered rows need, and theirs. */
  async ascend(): Promise<void> {
    const waiting = new Map(
      [...this.subset]
        .filter(([step]) => step.matching)
        .map(([step, ids]) => [step, [...ids]]),
    );
    // A map's loop also reaches what is added during it.
    for (const [step, ids] of waiting) {
      waiting.delete(step);
      const links = this.#links(step);
      if (links.length === 0) continue;
      for (const chunk of chunksOf(ids, IDS_PER_QUERY))
        for await (const families of this.#families(step, chunk))
          for (const [, ...found] of families)
            links.forEach(({ parent }, at) => {
              const [id, kept] = [found[at]!, this.subset.get(parent)!];
              if (id === null || kept.has(id)) return;
              keep(parent, kept, id);
              if (!waiting.has(parent)) waiting.set(parent, []);
              waiting.get(parent)!.push(id);
            });
    }
  }
}

export async function chooseRows(
  source: Database,
  steps: readonly Step[],
  links: readonly Link[],
): Promise<Subset> {
  const chooser = new Chooser(source, links);
  const groups = inOrder(steps, links);
  for (const group of groups)
    if (!group[0]!.isJoin) await chooser.descend(group);
  await chooser.ascend();
  for (const group of groups)
    if (group[0]!.isJoin) await chooser.descend(group);
  return chooser.subset;
}
