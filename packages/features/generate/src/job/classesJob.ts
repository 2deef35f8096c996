import { classUnits } from "@schemawright/classes";
import type { GeneratedUnits } from "@schemawright/emit";
import { resolvePresets, warnOfChangedTables } from "@schemawright/presets";
import type { ClassesJob } from "../../../../public/src/config";
import { readSchemaFiles } from "../../../../core/engine/src/sources/readSchema";
import { installedTypeorm } from "../../../../core/files/src/project/installedTypeorm";
import type { JobContext } from "../../../../core/engine/src/jobKind";
import { resolveImportsMap } from "./resolveImportsMap";

export async function classesOf(
  job: ClassesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  const { cwd, folder, report } = context;
  const presets = resolvePresets(job.presets);
  const importsMap = await resolveImportsMap(
    [job.importsMap ?? []].flat(),
    context,
  );
  const model = await readSchemaFiles([job.input].flat(), cwd, report);
  // A single file cannot import what it leaves out.
  const withDependencies = job.withDependencies || job.layout === "single-file";
  const hasTables = presets.some(({ name }) => name === "typeorm");
  const options = {
    ...job,
    importsMap,
    presets,
    withDependencies,
    typeormVersion:
      job.typeormVersion ?? (hasTables ? installedTypeorm(cwd) : undefined),
  };
  const units = classUnits(model, options, report);
  if (hasTables && folder.hasFirstVersion())
    warnOfChangedTables(model, options, report);
  return units;
}
