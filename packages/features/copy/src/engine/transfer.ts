import type { Catalogue } from "@schemawright/sql";
import { count, fail } from "@schemawright/diagnostics";
import { Postgres } from "../databases/postgres";
import { PostgresTarget } from "../databases/postgresTarget";
import type { Target, Trigger } from "../databases/target";
import { rowConverter } from "./convertRows";
import { inOrder } from "./links";
import { orderedIds, queriesFor, wholeChunks, type Reading } from "./readStep";
import type { Link, Revision, Step } from "./step";
import type { Subset } from "./subset";

export interface Transfer extends Reading {
  target: Target;
  /** The target's. */
  catalogue: Catalogue;
  steps: readonly Step[];
  links: readonly Link[];
  subset: Subset;
  /** Those that will run. */
  triggers: readonly Trigger[];
  onProgress?(step: Step, rows: number): void;
  onWritten?(step: Step): void;
}

/** Tables with triggers go as early as they can, since those may write to the others. */
export function groupsOf({
  steps,
  links,
  triggers,
}: Pick<Transfer, "steps" | "links" | "triggers">): Step[][] {
  const first = steps.filter(({ to }) =>
    triggers.some(({ table }) => table === to),
  );
  return inOrder([...first, ...steps], links);
}

async function streamRows(job: Transfer, step: Step): Promise<number> {
  const { source, target } = job;
  const queries = queriesFor(job, step, job.subset.get(step));
  const fields = source.fieldsOf(step.columns.map(({ from }) => from));
  const convert = rowConverter(step, source, target.database);
  const onProgress = (rows: number) => job.onProgress?.(step, rows);
  onProgress(0);
  if (
    !convert &&
    source instanceof Postgres &&
    target instanceof PostgresTarget
  ) {
    const text = async function* () {
      for (const rest of queries) yield* source.readText(fields, rest);
    };
    return target.writeText(step, text(), onProgress);
  }
  const batches = async function* () {
    let done = 0;
    for (const rest of queries)
      for await (const rows of source.read(fields, rest)) {
        yield convert?.(rows) ?? rows;
        onProgress((done += rows.length));
      }
  };
  return target.write(step, batches());
}

/** `waiting` takes the revisions whose rows will not be in their table until the whole cycle is. */
async function reviseRows(
  job: Transfer,
  step: Step,
  waiting: Revision[] | undefined,
): Promise<number> {
  const convert = rowConverter(step, job.source, job.target.database)!;
  const all = await orderedIds(job, step, job.subset.get(step));
  let written = 0;
  for await (const { rows, ids } of wholeChunks(job, step, all)) {
    const revision = await step.revise!(ids);
    written += await job.target.write(step, [convert(rows, revision)]);
    if (waiting) waiting.push(revision);
    else await revision.onWritten();
  }
  return written;
}

async function compareCounts(
  { target, subset, triggers }: Transfer,
  counts: ReadonlyMap<Step, number>,
): Promise<void> {
  for (const [step, read] of counts) {
    const expected = Math.max(read, subset.get(step)?.size ?? 0);
    const held = await target.database.count(step.to);
    if (held !== expected)
      fail(
        "unsafe-copy",
        `${step.name} has ${count(expected, "row")} to copy, but would have ${held} in the target.`,
        {
          fix:
            triggers.length > 0
              ? "If a trigger fills that table, leave the table out."
              : "Something else may be writing to the target.",
        },
      );
  }
}

/** Fills tables that are empty, and gives the number of rows in each. */
export async function transfer(job: Transfer): Promise<Map<Step, number>> {
  const { source, target, links, triggers } = job;
  const { database } = target;
  const counts = new Map<Step, number>();
  await source.useExactText();
  for (const group of groupsOf(job)) {
    // Whatever is in them now, a trigger has put there.
    for (const { to } of triggers.length > 0 ? group : [])
      if (await database.hasRows(to))
        await database.query(`DELETE FROM ${database.rowsOf(to)}`);
    // One statement may refer to its own rows, but a revised table takes many.
    const isCycle =
      group.length > 1 ||
      links.some(
        ({ child, parent }) =>
          child === group[0] && parent === child && child.revise,
      );
    const waiting: Revision[] = [];
    const work = async () => {
      for (const step of group)
        counts.set(
          step,
          await (step.revise
            ? reviseRows(job, step, isCycle ? waiting : undefined)
            : streamRows(job, step)),
        );
    };
    await (isCycle ? target.together(group, work) : work());
    for (const revision of waiting) await revision.onWritten();
    for (const step of group) job.onWritten?.(step);
  }
  await target.checkKeys(job.steps, job.catalogue);
  await compareCounts(job, counts);
  return counts;
}
