import { resolve } from "node:path";
import {
  classUnits,
  type ClassOptions,
  type SelectionOptions,
} from "@schemawright/classes";
import type { Reporter } from "@schemawright/diagnostics";
import type { Strategy } from "@schemawright/emit";
import {
  applyChanges,
  inferImportExtension,
  OutputFolder,
  planOutput,
  type PlanOptions,
} from "@schemawright/files";
import { readSchemaFiles } from "./readSchemaFiles";
import { renderUnits } from "./renderUnits";
import { resolveImportsMap, type ImportsMapSource } from "./resolveImportsMap";
import { selectionFor } from "./sourceFileWriter";
import { writeResult, type WriteResult } from "./writeResult";

export interface ClassesJob
  extends Omit<ClassOptions, "importsMap">, SelectionOptions, PlanOptions {
  input: string[];
  out: string;
  layout?: Strategy;
  importsMap?: ImportsMapSource[];
}

/** The whole path: files, model, units, text, plan, disk. */
export async function runJob(
  job: ClassesJob,
  cwd: string,
  report: Reporter,
): Promise<WriteResult> {
  const folder = new OutputFolder(resolve(cwd, job.out), "classes");
  const options = selectionFor({
    ...job,
    index: true,
    strategy: job.layout,
    importsMap: await resolveImportsMap(job.importsMap ?? [], cwd, report),
    importExtension:
      job.importExtension ?? (await inferImportExtension(folder.root)),
  });
  const generated = classUnits(
    await readSchemaFiles(job.input, cwd, report),
    options,
    report,
  );
  report.throwIfErrors();
  const changes = planOutput(
    folder,
    await renderUnits(generated, folder, options, report),
    { ...job, clean: !job.only },
    report,
  );
  report.throwIfErrors();
  applyChanges(changes);
  return writeResult(changes, folder.root, report.warnings);
}
