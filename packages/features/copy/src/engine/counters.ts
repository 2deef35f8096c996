import type { Reporter } from "@schemawright/diagnostics";
import type { Counter, Database } from "../databases/database";
import type { Target } from "../databases/target";
import { kindOf } from "../values/kinds";
import type { Step } from "./step";

/** Says whether the target's counter will be past the source's. */
async function carry(
  source: Database,
  ours: Counter,
  target: Target,
  theirs: Counter,
): Promise<boolean> {
  const last = await source.lastNumber(ours);
  const now = await target.database.lastNumber(theirs);
  if (last === undefined || now === undefined) return false;
  if (ours.isRising ? now >= last : now <= last) return true;
  if (await target.moveCounter(theirs, last)) return true;
  // A counter that cannot be moved still follows the rows.
  const { table, column } = ours;
  return (
    column !== undefined &&
    kindOf(column, source.dialect) === "integer" &&
    source.hasRows(table!, `${source.quote(column.name)} >= ${last}`)
  );
}

/**
 * Moves the target's counters on to where the source's stand, so that the ids of deleted rows are not handed out again.
 * Where altering a table commits, as in MySQL, it must run before any row is written.
 * `isTwin` pairs the sequences that no column uses, which an application calls by itself.
 */
export async function carryCounters(
  source: Database,
  target: Target,
  steps: readonly Step[],
  report: Reporter,
  isTwin: (ours: Counter, theirs: Counter) => boolean = () => false,
): Promise<void> {
  const ours = await source.counters(steps.map(({ from }) => from));
  const pairs = new Map(
    steps.flatMap(({ columns }) => columns.map((pair) => [pair.to, pair])),
  );
  const lost = new Set<string>();
  for (const counter of await target.database.counters(
    steps.map(({ to }) => to),
  )) {
    const { table, column, name, isRising } = counter;
    const label = column ? `${table!.name}.${column.name}` : name!.name;
    const pair = column && pairs.get(column);
    // The source's counter would give away the last value of a masked column.
    if (pair?.mask && kindOf(pair.from, source.dialect) === "integer") continue;
    const alike = ours.filter(
      (each) =>
        each.isRising === isRising &&
        (column
          ? each.column && each.column === pair?.from
          : isTwin(each, counter)),
    );
    const own =
      alike.find((each) => each.name?.name === name?.name) ?? alike[0];
    if (own && (await carry(source, own, target, counter))) continue;
    // The last number that such a column has used cannot be read from its values.
    if (/.nextval\(|^nextval\([^()]*\)./.test(column?.default ?? ""))
      report.warning(
        "unsafe-copy",
        `The default of ${label} computes with a sequence, which may not be past the copied rows.`,
        {
          fix: "Let the source's user read the sequence, or move it with setval.",
        },
      );
    else if (own) lost.add(label);
  }
  if (lost.size > 0)
    report.warning(
      "left-out",
      `The target does not count on from where the source stands, and so may hand out the ids of deleted rows, in ${[...lost].join(", ")}.`,
    );
}
