import { reportingAsync, type Diagnostic } from "@schemawright/diagnostics";
import {
  checkOptions,
  GENERATE_OPTIONS,
  jobsOfConfig,
  runJobs,
  type GenerateOptions,
  type JobResult,
} from "@schemawright/engine";
import type { Config } from "./config";
import { JOB_KINDS } from "./features";

export interface GenerateResult {
  jobs: JobResult[];
  warnings: Diagnostic[];
}

/** Runs every job of a config. If anything is wrong in any of them, nothing is written. */
export function generate(
  config: Config,
  options: GenerateOptions = {},
): Promise<GenerateResult> {
  return reportingAsync(options, async (report) => {
    checkOptions(options, GENERATE_OPTIONS, report, (await import("zod")).z);
    const jobs = await jobsOfConfig(config, JOB_KINDS, report);
    const plans = await runJobs(jobs, JOB_KINDS, options, report);
    return {
      jobs: plans.map(({ changes: _, ...result }) => result),
      warnings: report.warnings,
    };
  });
}
