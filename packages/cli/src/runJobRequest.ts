import { count, Reporter } from "@schemawright/diagnostics";
import type { JobPlan, JobRequest, RunCache } from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";
import { cachedRun } from "./cachedRun";
import { EXIT, exitStatusOf } from "./exitStatus";
import type { Run } from "./planJobs";
import { showDiff } from "./showDiff";
import {
  printOutcome,
  showProgress,
  withoutStdout,
  withProgress,
} from "./terminal";

export interface RunFlags {
  check?: boolean;
  dryRun?: boolean;
  watch?: boolean;
  json?: boolean;
  cache?: boolean;
}

/** What a watcher keeps between runs. */
export interface RunState {
  loader?: ModuleLoader;
  cache?: RunCache;
}

/** Runs the jobs once, prints the outcome, and gives the exit status. */
export async function runJobRequest(
  request: JobRequest,
  { check, dryRun, watch, json, cache }: RunFlags,
  state: RunState = {},
): Promise<number> {
  const report = new Reporter();
  const run = async (): Promise<Run> =>
    (await import("./planJobs")).planJobs(
      request,
      { ...state, check, dryRun, progress: showProgress },
      report,
    );
  const isCached = cache !== false && !check && !dryRun && !watch;
  const work = async (): Promise<JobPlan[]> =>
    isCached ? cachedRun(request, run, report) : (await run()).plans;
  const plans = await withProgress(
    "Generating…",
    json ? () => withoutStdout(work) : work,
  ).catch((error: unknown) => report.absorb(error));

  const changes = (plans ?? [])
    .flatMap((plan) => plan.changes)
    .filter(({ action }) => action !== "unchanged" && action !== "sweep");
  const status =
    exitStatusOf(report.diagnostics) ||
    (check && changes.length > 0 ? EXIT.badInput : EXIT.done);
  if (json) {
    const jobs = (plans ?? []).map(({ changes: _, ...result }) => result);
    process.stdout.write(
      `${JSON.stringify({ ok: status === EXIT.done, jobs, diagnostics: report.diagnostics })}\n`,
    );
    return status;
  }
  for (const { action, path, previous, text } of changes) {
    if (check)
      await showDiff(displayPath(path), previous?.toString(), text?.toString());
    else if (dryRun) process.stdout.write(`${action} ${displayPath(path)}\n`);
  }
  const [write, remove] =
    check || dryRun ? ["to write", "to remove"] : ["written", "removed"];
  const lines = plans?.map(
    ({ out, written, unchanged, removed }) =>
      `${out}: ${count(written.length, "file")} ${write}, ${unchanged.length} unchanged, ${removed.length} ${remove}`,
  );
  printOutcome(
    report,
    lines &&
      `${lines.join("; ")}, ${count(report.warnings.length, "warning")}.`,
  );
  return status;
}
