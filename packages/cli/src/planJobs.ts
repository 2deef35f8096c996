import type { Reporter } from "@schemawright/diagnostics";
import {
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
  /** What the jobs' paths start from. */
  cwd: string;
  plans: JobPlan[];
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
  return { jobs, cwd, plans };
}
