import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import {
  applyChanges,
  inferImportExtension,
  ModuleLoader,
  OutputFolder,
  planOutput,
  type OutputFile,
  type PlanOptions,
} from "@schemawright/files";
import type { Job } from "./config";
import type { JobContext } from "./jobs/jobContext";
import { renderUnits } from "./renderUnits";
import { writeResult, type WriteResult } from "./writeResult";

/** The whole path: files, model, units, text, plan, disk. */
export async function runJob(
  job: Job & PlanOptions,
  cwd: string,
  report: Reporter,
): Promise<WriteResult> {
  const folder = new OutputFolder(
    resolve(cwd, job.out),
    job.name ?? job.kind ?? "classes",
  );
  const files = await filesOf(job, {
    cwd,
    folder,
    loader: new ModuleLoader(cwd),
    report,
  });
  const changes = planOutput(
    folder,
    files,
    { force: job.force, clean: !job.only },
    report,
  );
  report.throwIfErrors();
  applyChanges(changes);
  return writeResult(changes, folder.root, report.warnings);
}

/** Each kind of job loads only its own generator. */
async function filesOf(job: Job, context: JobContext): Promise<OutputFile[]> {
  const { folder, report } = context;
  const generated =
    job.kind === "entities"
      ? await (await import("./jobs/entitiesJob")).entitiesOf(job, context)
      : await (await import("./jobs/classesJob")).classesOf(job, context);
  report.throwIfErrors();
  const importExtension =
    job.importExtension ?? (await inferImportExtension(folder.root));
  return renderUnits(
    generated,
    folder,
    { ...job, strategy: job.layout, index: job.index ?? true, importExtension },
    report,
  );
}
