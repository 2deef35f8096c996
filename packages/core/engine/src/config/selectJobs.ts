import { dirname, resolve } from "node:path";
import { didYouMean, fail, type Reporter } from "@schemawright/diagnostics";
import { displayPath, JOB_NAME, type ModuleLoader } from "@schemawright/files";
import {
  jobName,
  type ClassesJob,
  type EntitiesJob,
  type Job,
  type OperationsJob,
} from "../../../../public/src/config";
import { findConfig, loadConfig } from "./loadConfig";

/** What a command line asks for. */
export interface JobRequest {
  /** Undefined for `generate`, which runs a config's jobs of every kind. */
  kind?: Job["kind"];
  inputs: readonly string[];
  config?: string;
  job?: string;
  /** For every job. */
  common: Partial<
    Pick<ClassesJob, "out" | "only" | "force" | "clean" | "banner">
  >;
  /** For the jobs that write TypeScript. */
  typescript: Partial<
    Pick<ClassesJob, "layout" | "importExtension" | "merge" | "verify">
  >;
  /** For the jobs of the command's own kind. */
  own: Partial<ClassesJob> | Partial<EntitiesJob> | Partial<OperationsJob>;
}

const defined = (options: object): object =>
  Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );

/** The jobs to run, with flags over what the config says, and the folder that their paths start from. */
export async function selectJobs(
  request: JobRequest,
  loader: ModuleLoader,
  report: Reporter,
): Promise<{ jobs: Job[]; cwd: string }> {
  const { kind, inputs, common, job: name } = request;
  const here = process.cwd();
  if (inputs.length > 0 && request.config === undefined) {
    if (common.out === undefined)
      fail("invalid-option", "Name the output folder with --out.");
    if (name !== undefined && !JOB_NAME.test(name))
      fail(
        "invalid-option",
        "A job's name has only letters, digits, dots, hyphens and underscores.",
      );
    return {
      jobs: [
        {
          ...common,
          ...request.typescript,
          ...request.own,
          kind,
          name,
          input: inputs,
        } as Job,
      ],
      cwd: here,
    };
  }

  const path = findConfig(request.config, here);
  const cwd = dirname(path);

  const all = (await loadConfig(path, loader, report)).filter(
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
  const paths = {
    input: inputs.length > 0 ? inputs.map(rebased) : undefined,
    out: common.out && rebased(common.out),
  };
  return {
    cwd,
    jobs: jobs.map((job) => {
      const own =
        (job.kind ?? "classes") === (kind ?? "classes")
          ? defined(request.own)
          : {};
      const scalars =
        "scalars" in own && "scalars" in job
          ? { scalars: { ...job.scalars, ...(own.scalars as object) } }
          : {};
      return {
        ...job,
        ...defined(common),
        ...defined(request.typescript),
        ...own,
        ...scalars,
        ...defined(paths),
      };
    }),
  };
}
