import { resolve, sep } from "node:path";
import type { Diagnostic, Reporter } from "@schemawright/diagnostics";
import type { JobPlan, JobRequest } from "@schemawright/engine";
import { ReadLog, SavedRun, statOrNothing } from "@schemawright/files";
import { version } from "../../../package.json";
import type { Run } from "./planJobs";

interface Outcome {
  jobs: Pick<JobPlan, "name" | "out" | "unchanged">[];
  warnings: Diagnostic[];
}

/** Gives what `run` would, without calling it if nothing has changed since the last time. */
export async function cachedRun(
  request: JobRequest,
  run: () => Promise<Run>,
  report: Reporter,
): Promise<JobPlan[]> {
  const saved = new SavedRun<Outcome>([version, request], process.cwd());
  const known = await saved.recall();
  if (known) {
    for (const warning of known.warnings) report.add(warning);
    return known.jobs.map(({ name, out, unchanged }) => ({
      name,
      out,
      written: [],
      unchanged,
      removed: [],
      changes: [],
    }));
  }

  const log = new ReadLog();
  const { jobs, plans, folders } = await log.record(run);
  // A schema that is given as a value is cyclic, but it also makes the run unrepeatable.
  if (
    log.isRepeatable &&
    jobs.every((job) => !job.force && isData(job)) &&
    plans.every((plan, index) =>
      wouldRepeat(plan, folders[index]!.root, log, report),
    )
  ) {
    const results = plans.map(({ name, out }, index) => ({
      name,
      out,
      unchanged: folders[index]!.paths,
    }));
    await saved.save(
      { jobs: results, warnings: [...report.warnings] },
      log,
      folders,
    );
  }
  return plans;
}

/** A function can depend on anything. */
function isData(value: unknown): boolean {
  return typeof value === "object" && value !== null
    ? Object.values(value).every(isData)
    : typeof value !== "function";
}

/** Whether the next run would find nothing to do in a job's folder, and say what this one said. */
function wouldRepeat(
  { changes }: JobPlan,
  root: string,
  log: ReadLog,
  report: Reporter,
): boolean {
  const isAboutFolder = ({ code, location }: Diagnostic): boolean =>
    code === "changed-table" ||
    resolve(location?.file ?? sep).startsWith(root + sep);
  if (
    report.warnings.some(isAboutFolder) &&
    changes.some(({ action }) => action !== "unchanged")
  )
    return false;
  // A file that was saved since the run read it would pass for what the run left.
  return changes.every(
    ({ action, path }) =>
      action !== "unchanged" ||
      (statOrNothing(path)?.ctimeMs ?? Infinity) <= log.startedAt,
  );
}
