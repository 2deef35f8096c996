import { dirname, resolve } from "node:path";
import {
  didYouMean,
  fail,
  isRecord,
  type Reporter,
} from "@schemawright/diagnostics";
import { displayPath, JOB_NAME, type ModuleLoader } from "@schemawright/files";
import { jobName, type AnyJob } from "../job";
import { kindOf, patternsOf, type JobKind } from "../jobKind";
import { findConfig, loadConfig } from "./loadConfig";

/** What a command line asks for. */
export interface JobRequest {
  /** Undefined for `generate`, which runs a config's jobs of every kind, or one of the default kind. */
  kind?: string;
  inputs: readonly string[];
  config?: string;
  job?: string;
  /** Options for every job. */
  common: Partial<AnyJob>;
  /** Options for the jobs of the command's own kind. */
  own: object;
}

/** A flag replaces a job's value. Where both are records, it replaces only its own entries. */
function withFlags(job: AnyJob, flags: object): AnyJob {
  const merged: Record<string, unknown> = { ...job };
  for (const [key, value] of Object.entries(flags)) {
    if (value === undefined) continue;
    const before = merged[key];
    merged[key] =
      isRecord(value) && isRecord(before) ? { ...before, ...value } : value;
  }
  return merged as unknown as AnyJob;
}

/** The jobs to run, with flags over what the config says, and the folder that their paths start from. */
export async function selectJobs(
  request: JobRequest,
  kinds: readonly JobKind[],
  loader: ModuleLoader,
  report: Reporter,
): Promise<{ jobs: AnyJob[]; cwd: string }> {
  const { kind, inputs, common, job: name } = request;
  const ownKind = kind ?? kinds[0]!.name;
  const here = process.cwd();
  const needsNoInput =
    common.out !== undefined &&
    !kindOf({ kind: ownKind }, kinds).required.includes("input");
  if ((inputs.length > 0 || needsNoInput) && request.config === undefined) {
    if (common.out === undefined)
      fail("invalid-option", "Name the output folder with --out.");
    if (name !== undefined && !JOB_NAME.test(name))
      fail(
        "invalid-option",
        "A job's name has only letters, digits, dots, hyphens and underscores.",
      );
    const job = {
      kind: ownKind,
      name,
      out: common.out,
      ...(inputs.length > 0 && { input: inputs }),
    };
    return {
      jobs: [withFlags(job as AnyJob, { ...common, ...request.own })],
      cwd: here,
    };
  }

  const path = findConfig(request.config, here);
  const cwd = dirname(path);

  const all = (await loadConfig(path, kinds, loader, report)).filter(
    (job) => kind === undefined || job.kind === kind,
  );
  const jobs = all.filter((job) => name === undefined || jobName(job) === name);
  if (jobs.length === 0)
    fail(
      "invalid-option",
      `${displayPath(path)} has no ${name === undefined ? `${kind} job` : `job "${name}"`}.`,
      { fix: didYouMean(name ?? "", all.map(jobName)) },
    );
  if (
    jobs.length > 1 &&
    (inputs.length > 0 || common.out !== undefined || common.only)
  ) {
    fail("invalid-option", "Inputs, --out and --only are for one job.", {
      fix: `Choose it with --job: ${jobs.map(jobName).join(", ")}.`,
    });
  }
  // Paths on the command line start where the command runs, not where the config is.
  const rebased = (given: string): string => {
    if (given === "-" || given.startsWith("!**")) return given;
    return given.startsWith("!")
      ? `!${rebased(given.slice(1))}`
      : displayPath(resolve(here, given), cwd);
  };
  return {
    cwd,
    jobs: jobs.map((job) => {
      const { pathIn, pathOptions = [] } = kindOf(job, kinds);
      return withFlags(job, {
        ...common,
        ...(job.kind === ownKind && request.own),
        ...Object.fromEntries(
          pathOptions.map((option) => [
            option,
            patternsOf(request.own, option)?.map(rebased),
          ]),
        ),
        input:
          inputs.length > 0
            ? inputs.map((input) => {
                const given = pathIn(input);
                return given === undefined
                  ? input
                  : input.slice(0, -given.length) + rebased(given);
              })
            : undefined,
        out: common.out && rebased(common.out),
      });
    }),
  };
}
