// The database does the joins, since only it knows which keys are equal.
import type { Database } from "../databases/database";
import type { Link, Step } from "./step";

/** The identity of a row, and that of the row that each link leads to. */
export type Family = [id: string, ...parents: (string | null)[]];

/** Stands for the parent of a row whose key leads nowhere. No row has it as its identity. */
export const NO_PARENT = "?";

/** Reads the families of the rows with these identities, or of all. */
export function readFamilies(
  source: Database,
  step: Step,
  links: readonly Link[],
  ids?: readonly string[],
): AsyncIterable<Family[]> {
  const fields = [{ sql: source.identity(step.from, "t") }];
  let rest = `FROM ${source.rowsOf(step.from)} t`;
  for (const [at, { parent, joins, mayDangle }] of links.entries()) {
    const alias = `p${at}`;
    const isFound = source.areSet([joins[0]!.parent.name], `${alias}.`);
    const own = joins.map(({ child }) => child.name);
    const orphan = mayDangle
      ? `WHEN ${source.areSet(own, "t.")} THEN '${NO_PARENT}'`
      : "";
    fields.push({
      sql: `CASE WHEN ${isFound} THEN ${source.identity(parent.from, alias)} ${orphan} END`,
    });
    rest += ` LEFT JOIN ${source.rowsOf(parent.from)} ${alias} ON ${source.joined(joins, "t", alias)}`;
  }
  if (ids) rest += ` WHERE ${source.among(step.from, "t", ids)}`;
  return source.read(fields, rest) as AsyncIterable<Family[]>;
}
