import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Catalogue, Other, Table } from "@schemawright/sql";
import { pathOf, type Facts } from "./facts";
import type { PullJob } from "./job/jobOptions";
import { tablesMatching } from "./tablesMatching";

/** TypeORM and the API make these themselves. Each is known by its columns, since its name can be set. */
const OWN_TABLES = [
  "id,timestamp,name",
  "type,database,schema,table,name,value",
  "id,identifier,time,duration,query,result",
  "id,part,request,outcome,expires_at",
];

function isOwnTable(
  { name, columns }: Table,
  names: readonly unknown[],
): boolean {
  return (
    names.includes(name) &&
    OWN_TABLES.includes(columns.map((column) => column.name).join())
  );
}

/** The tables and views that the job asks for. `ownNames` are what TypeORM's own tables and ours are called. */
export function chooseTables(
  { tables }: Catalogue,
  job: Pick<PullJob, "include" | "exclude">,
  facts: Facts,
  ownNames: readonly unknown[],
  report: Reporter,
): Table[] {
  const matching = (globs: PullJob["include"], severity: "error" | "warning") =>
    tablesMatching(
      tables,
      [globs ?? []].flat(),
      (table) => pathOf(table, facts),
      severity,
      report,
    );
  const included = job.include && matching(job.include, "error");
  const excluded = matching(job.exclude, "warning");
  report.throwIfErrors();
  const chosen = tables.filter(
    (table) =>
      (included ? included.has(table) : true) &&
      !excluded.has(table) &&
      !isOwnTable(table, ownNames),
  );
  // A wrong database must not empty the output folder.
  if (chosen.length === 0)
    fail(
      "empty-input",
      tables.length === 0
        ? "The database has no tables."
        : "No table is left to pull.",
    );
  return chosen;
}

/** Without the sequences that only the other tables use. */
export function othersOf(
  { tables, others }: Catalogue,
  chosen: readonly Table[],
): Other[] {
  const uses = (list: readonly Table[], name: string): boolean =>
    list.some(({ columns }) =>
      columns.some((each) => each.default?.includes(name)),
    );
  return others.filter(
    ({ kind, name }) =>
      kind !== "sequences" || uses(chosen, name) || !uses(tables, name),
  );
}
