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
  type JobKind,
} from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";
import type { ClassesJob } from "./jobOptions";

export interface ChosenJob {
  /** Undefined where there is no config, or it has no `classes` job. */
  job?: ClassesJob;
  /** What the job's paths are relative to. Without a job, it is the working folder. */
  cwd: string;
}

/**
 * The `classes` job whose options a command should share, by its `--config` and `--job` or else from the nearest
 * config. `kinds` are all kinds of job, since the whole config is checked.
 */
export async function chooseClassesJob(
  { config, job: name }: { config?: string; job?: string },
  kinds: readonly JobKind[],
  {
    cwd,
    loader,
    report,
  }: { cwd: string; loader: ModuleLoader; report: Reporter },
): Promise<ChosenJob> {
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
  ).filter(({ kind }) => kind === "classes");
  const jobs = all.filter((job) => name === undefined || jobName(job) === name);
  if (jobs.length > 1)
    fail("invalid-option", `${file} has several classes jobs.`, {
      fix:
        new Set(jobs.map(jobName)).size === jobs.length
          ? `Choose one with --job: ${jobs.map(jobName).join(", ")}.`
          : 'Give each its own "name", and choose one with --job.',
    });
  if (jobs.length === 1)
    return { job: jobs[0] as ClassesJob, cwd: dirname(path) };
  if (name === undefined && config === undefined) return { cwd };
  fail(
    "invalid-option",
    `${file} has no classes job${name === undefined ? "" : ` "${name}"`}.`,
    { fix: didYouMean(name ?? "", all.map(jobName)) },
  );
}
