import type { ImportsMap, Preset } from "@schemawright/classes";
import type { JobContext } from "@schemawright/engine";
import { loadPresets } from "@schemawright/presets";
import type { ClassesJob } from "./jobOptions";
import { resolveImportsMap } from "./resolveImportsMap";

/** The presets and the imports map that a job gives by their names or paths. */
export async function resolveNames(
  job: Pick<ClassesJob, "presets" | "importsMap">,
  context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<{ presets: Preset[] | undefined; importsMap: ImportsMap }> {
  return {
    presets: job.presets && (await loadPresets(job.presets)),
    importsMap: await resolveImportsMap([job.importsMap ?? []].flat(), context),
  };
}
