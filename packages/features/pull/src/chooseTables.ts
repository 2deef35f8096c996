import type { Catalogue, Other, Table } from "@schemawright/database";
import { didYouMean, fail, type Reporter } from "@schemawright/diagnostics";
import picomatch from "picomatch";
import { pathOf, type Facts } from "./facts";
import type { PullJob } from "./job/jobOptions";

/** TypeORM makes these itself. Each is known by its columns, since its name can be set. */
const OWN_TABLES = [
  "id,timestamp,name",
  "type,database,schema,table,name,value",
  "id,identifier,time,duration,query,result",
];

function isTypeorms(
  { name, columns }: Table,
  names: readonly unknown[],
): boolean {
  return (
    names.includes(name) &&
    OWN_TABLES.includes(columns.map((column) => column.name).join())
  );
}

/** The tables and views that the job asks for. `ownNames` are what TypeORM's own tables are called. */
export function chooseTables(
  { tables }: Catalogue,
  job: Pick<PullJob, "include" | "exclude">,
  facts: Facts,
  ownNames: readonly unknown[],
  report: Reporter,
): Table[] {
  const matching = (globs: PullJob["include"], isNeeded: boolean): Set<Table> =>
    new Set(
      [globs ?? []].flat().flatMap((glob) => {
        const matches = picomatch(glob, { dot: true, bash: true });
        const found = tables.filter(({ schema, name }) =>
          [name, `${schema ?? "main"}.${name}`].some(
            (each) => each === glob || matches(each),
          ),
        );
        if (found.length === 0)
          report[isNeeded ? "error" : "warning"](
            "missing-input",
            `No table matches "${glob}".`,
            {
              fix: didYouMean(
                glob,
                tables.map((table) => pathOf(table, facts)),
              ),
            },
          );
        return found;
      }),
    );
  const included = job.include && matching(job.include, true);
  const excluded = matching(job.exclude, false);
  report.throwIfErrors();
  const chosen = tables.filter(
    (table) =>
      (included ? included.has(table) : true) &&
      !excluded.has(table) &&
      !isTypeorms(table, ownNames),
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
