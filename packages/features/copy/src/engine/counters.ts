import type { Reporter } from "@schemawright/diagnostics";
import type { Counter, Database } from "../databases/database";
import type { Target } from "../databases/target";
import { kindOf } from "../values/kinds";
import type { Step } from "./step";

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
  const origins = new Map(
    steps.flatMap(({ columns }) => columns.map(({ from, to }) => [to, from])),
  );
  const lost = new Set<string>();
  for (const counter of await target.database.counters(
    steps.map(({ to }) => to),
  )) {
    const { table, column, name, isRising } = counter;
    const label = column ? `${table!.name}.${column.name}` : name!.name;
    const alike = ours.filter(
      (each) =>
        each.isRising === isRising &&
        (column
          ? each.column && each.column === origins.get(column)
          : isTwin(each, counter)),
    );
    const own =
      alike.find((each) => each.name?.name === name?.name) ?? alike[0];
    if (!own) {
      // The last number that such a column has used cannot be read from its values.
      if (/.nextval\(|^nextval\([^()]*\)./.test(column?.default ?? ""))
        report.warning(
          "unsafe-copy",
          `The default of ${label} computes with a sequence, which may not be past the copied rows.`,
          { fix: "Move it with setval." },
        );
      continue;
    }
    const [last, now] = [
      await source.lastNumber(own),
      await target.database.lastNumber(counter),
    ];
    if (last !== undefined && now !== undefined) {
      if (isRising ? now >= last : now <= last) continue;
      if (await target.moveCounter(counter, last)) continue;
      // A counter that cannot be moved still follows the rows.
      const isTaken =
        own.column &&
        kindOf(own.column, source.dialect) === "integer" &&
        (await source.hasRows(
          own.table!,
          `${source.quote(own.column.name)} >= ${last}`,
        ));
      if (isTaken) continue;
    }
    lost.add(label);
  }
  if (lost.size > 0)
    report.warning(
      "left-out",
      `The target does not count on from where the source stands, and so may hand out the ids of deleted rows, in ${[...lost].join(", ")}.`,
    );
}
