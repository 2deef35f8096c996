import { classUnits } from "@schemawright/classes";
import type { GeneratedUnits } from "@schemawright/emit";
import { resolvePresets } from "@schemawright/presets";
import type { ClassesJob } from "../config/config";
import { readSchemaFiles } from "../readSchemaFiles";
import type { JobContext } from "./jobContext";
import { resolveImportsMap } from "./resolveImportsMap";

export async function classesOf(
  job: ClassesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  const { cwd, report } = context;
  const presets = resolvePresets(job.presets);
  const importsMap = await resolveImportsMap(
    [job.importsMap ?? []].flat(),
    context,
  );
  const model = await readSchemaFiles([job.input].flat(), cwd, report);
  // A single file cannot import what it leaves out.
  const withDependencies = job.withDependencies || job.layout === "single-file";
  return classUnits(
    model,
    { ...job, importsMap, presets, withDependencies },
    report,
  );
}
