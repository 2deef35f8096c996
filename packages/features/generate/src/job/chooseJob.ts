import { dirname } from "node:path";
import {
  didYouMean,
  fail,
  isRecord,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  findConfig,
  jobName,
  jobsOfConfig,
  nearestConfig,
  type AnyJob,
  type JobKind,
} from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";
import type { ClassesJob } from "./jobOptions";

export interface ChosenJob<Job> {
  /** Undefined where there is no config, or it has no such job. */
  job?: Job;
  /** What the job's paths are relative to. Without a job, it is the working folder. */
  cwd: string;
}

/** The jobs that a command can use. */
export interface WantedJob {
  /** For messages, as in "several classes jobs". */
  label: string;
  /** `cwd` is the folder of the config. */
  fits(job: AnyJob, cwd: string): boolean;
}

export const CLASSES_JOB: WantedJob = {
  label: "classes",
  fits: ({ kind }) => kind === "classes",
};

/**
 * The job whose options a command should share, by its `--config` and `--job` or else from the nearest
 * config. `kinds` are all kinds of job, since the whole config is checked.
 */
export async function chooseJob<Job = ClassesJob>(
  { label, fits }: WantedJob,
  { config, job: name }: { config?: string; job?: string },
  kinds: readonly JobKind[],
  {
    cwd,
    loader,
    report,
  }: { cwd: string; loader: ModuleLoader; report: Reporter },
): Promise<ChosenJob<Job>> {
  const path =
    config === undefined ? nearestConfig(cwd) : findConfig(config, cwd);
  if (path === undefined)
    return name === undefined
      ? { cwd }
      : fail("invalid-option", "--job needs a config, and there is none.");
  const file = displayPath(path);
  const { default: given } = await loader.load(path, "invalid-option", report);
  const isOnlyForCopy = isRecord(given) && Object.keys(given).join() === "copy";
  const all = (
    isOnlyForCopy ? [] : await jobsOfConfig(given, kinds, report, file)
  ).filter((job) => fits(job, dirname(path)));
  const jobs = all.filter((job) => name === undefined || jobName(job) === name);
  if (jobs.length > 1)
    fail("invalid-option", `${file} has several ${label} jobs.`, {
      fix:
        new Set(jobs.map(jobName)).size === jobs.length
          ? `Choose one with --job: ${jobs.map(jobName).join(", ")}.`
          : 'Give each its own "name", and choose one with --job.',
    });
  if (jobs.length === 1) return { job: jobs[0] as Job, cwd: dirname(path) };
  if (name === undefined && config === undefined) return { cwd };
  fail(
    "invalid-option",
    `${file} has no ${label} job${name === undefined ? "" : ` "${name}"`}.`,
    { fix: didYouMean(name ?? "", all.map(jobName)) },
  );
}
