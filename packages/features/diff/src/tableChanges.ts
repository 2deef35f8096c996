import type { JobContext } from "@schemawright/engine";
import type { ClassesJob } from "@schemawright/generate";
import type { Model } from "@schemawright/schema";
import type { TableChange } from "./changes";

/** The steps from the tables of one schema to those of another. The models are as they were read, with `@crud` unexpanded. */
export async function tableChanges(
  _before: Model,
  _after: Model,
  _job: Partial<ClassesJob>,
  _context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<TableChange[]> {
  return [];
}
