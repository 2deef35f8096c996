import { resolve } from "node:path";
import type { Reporter, WarningOptions } from "@schemawright/diagnostics";
import {
  ModuleLoader,
  OutputFolder,
  writeOutputs,
  type AnyFile,
  type Change,
  type Output,
} from "@schemawright/files";
import { jobName, type AnyJob } from "./job";
import { kindOf, type Producer } from "./jobKind";
import type { RunCache } from "./runCache";
import { changedPaths, type ChangedPaths } from "./writeResult";

export interface GenerateOptions extends WarningOptions {
  /** What the config's paths are relative to. Defaults to the working directory. */
  cwd?: string;
  /** Removes stale generated files, in jobs that do not say themselves whether to. */
  clean?: boolean;
  /** Finds out what would change, and writes nothing. */
  dryRun?: boolean;
}

export interface JobResult extends ChangedPaths {
  name: string;
  out: string;
}

export interface JobPlan extends JobResult {
  changes: Change[];
}

export interface RunOptions extends GenerateOptions {
  /** Plans as a dry run does, but shows a protected file as a difference instead of stopping at it. */
  check?: boolean;
  loader?: ModuleLoader;
  cache?: RunCache;
  progress?: (line: string) => void;
}

/** The whole path: inputs, files, plan, disk. A check or a dry run stops before the last step. */
export async function runJobs(
  jobs: readonly AnyJob[],
  kinds: readonly Producer[],
  options: RunOptions,
  report: Reporter,
): Promise<JobPlan[]> {
  const { cwd = process.cwd(), loader = new ModuleLoader(cwd) } = options;
  const outputs: Output<AnyFile>[] = [];
  for (const job of jobs) {
    await report.separately(async (own) => {
      const [root, name] = [resolve(cwd, job.out), jobName(job)];
      const cache = options.cache?.of(root, name);
      const folder = new OutputFolder(root, name, cache?.files);
      const context = {
        cwd,
        folder,
        loader,
        report: own,
        imported: new Set<string>(),
        prints: cache?.prints,
        steps: cache?.steps,
        progress: options.progress ?? (() => {}),
      };
      const content = await kindOf(job, kinds).content(job, context);
      own.throwIfErrors();
      outputs.push({
        ...content,
        imported: context.imported,
        folder,
        clean: (job.clean ?? options.clean) && !job.only,
        force: job.force,
        banner: job.banner,
      });
    });
  }
  // Without all the jobs, a file that passes from one to another would seem to be in the way.
  report.throwIfErrors();
  const mode = options.check ? "check" : options.dryRun ? "dry-run" : "write";
  const plans = await writeOutputs(outputs, mode, report);
  return plans.map((changes, index) => {
    const { job: name, root } = outputs[index]!.folder;
    return {
      name,
      out: jobs[index]!.out,
      ...changedPaths(changes, root),
      changes,
    };
  });
}
