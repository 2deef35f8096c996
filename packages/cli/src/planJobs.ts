import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import {
  pathsOf,
  runJobs,
  selectJobs,
  type AnyJob,
  type JobPlan,
  type JobRequest,
  type RunOptions,
} from "@schemawright/engine";
import { ModuleLoader } from "@schemawright/files";
import { JOB_KINDS } from "@schemawright/public";

export interface Run {
  jobs: AnyJob[];
  plans: JobPlan[];
  /** For each plan: its folder, and the job's files that it leaves there. */
  folders: { root: string; paths: string[] }[];
}

export async function planJobs(
  request: JobRequest,
  options: RunOptions,
  report: Reporter,
): Promise<Run> {
  const { loader = new ModuleLoader(process.cwd()) } = options;
  const { jobs, cwd } = await selectJobs(request, JOB_KINDS, loader, report);
  const plans = await runJobs(
    jobs,
    JOB_KINDS,
    { ...options, cwd, loader, clean: true },
    report,
  );
  const folders = plans.map(({ out, changes }) => {
    const root = resolve(cwd, out);
    return {
      root,
      paths: pathsOf(changes, root, "create", "update", "unchanged"),
    };
  });
  return { jobs, plans, folders };
}
