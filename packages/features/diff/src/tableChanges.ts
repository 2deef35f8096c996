import { compare, NO_DECISIONS, planSteps } from "@schemawright/changes";
import type { JobContext } from "@schemawright/engine";
import type { ClassesJob } from "@schemawright/generate";
import { TABLE_MARKS } from "@schemawright/mapping";
import { snapshotOfSchema } from "@schemawright/migrate";
import { directiveUses, typesOf, type Model } from "@schemawright/schema";
import { dialectNamed } from "@schemawright/sql";
import type { TableChange } from "./changes";

export const marksTables = (model: Model): boolean =>
  typesOf(model).some(([, type]) =>
    directiveUses(type).some(
      ({ name }) => name === "crud" || TABLE_MARKS.includes(name),
    ),
  );

/** The steps from the tables of one schema to those of another, if nothing is renamed. The models have `@crud` unexpanded. */
export async function tableChanges(
  before: Model,
  after: Model,
  job: Partial<ClassesJob>,
  context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<TableChange[]> {
  // Without the preset, only a schema's own marks tell a table from a type of the API.
  const hasTables =
    job.presets?.some(
      (each) => (typeof each === "string" ? each : each.name) === "typeorm",
    ) ?? marksTables(after);
  if (!hasTables) return [];
  const dialect = dialectNamed(job.dialect);
  const changes = compare(
    await snapshotOfSchema(before, job, dialect, context),
    await snapshotOfSchema(after, job, dialect, context),
    { ...NO_DECISIONS, allowsLosses: true },
  );
  return planSteps(changes).steps.map(({ description, risks }) => ({
    description,
    risks,
  }));
}
