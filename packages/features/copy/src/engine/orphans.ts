import { count, type Reporter } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import type { Database, Join } from "../databases/database";
import { nameOfLink } from "./links";
import type { Link, Step } from "./step";

/** No database checks a declared relation, or the old rows under a `NOT VALID` key. This looks at the rows that have arrived. */
export async function warnOfOrphans(
  target: Database,
  links: readonly Link[],
  report: Reporter,
): Promise<void> {
  const inTarget = ({ columns }: Step, column: Column) =>
    columns.find(({ from }) => from === column)?.to;
  for (const link of links.filter(
    ({ mayDangle, isPartial }) => mayDangle && !isPartial,
  )) {
    const { child, parent } = link;
    const joins = link.joins.map((join) => ({
      child: inTarget(child, join.child),
      parent: inTarget(parent, join.parent),
    })) as Join[];
    if (!joins.every((join) => join.child && join.parent)) continue;
    const own = joins.map((join) => join.child.name);
    const [found] = await target.query<{ n: unknown }>(
      `SELECT COUNT(*) AS n FROM ${target.rowsOf(child.to)} t LEFT JOIN ${target.rowsOf(parent.to)} p ON ${target.joined(joins, "t", "p")}
        WHERE ${target.areSet(own, "t.")} AND p.${target.quote(joins[0]!.parent.name)} IS NULL`,
    );
    const rows = Number(found!.n);
    if (rows > 0)
      report.warning(
        "unsafe-copy",
        `In the target, the relation ${nameOfLink(link)} leads nowhere from ${count(rows, "row")}.`,
        {
          fix: "Either it does so in the source too, as where 0 stands for no row, or the target tells apart keys that the source takes for equal.",
        },
      );
  }
}
