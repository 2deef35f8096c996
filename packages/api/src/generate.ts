import { resolve } from "node:path";
import {
  reportingAsync,
  type Diagnostic,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { hasDecorators, type GeneratedUnits } from "@schemawright/emit";
import {
  applyChanges,
  displayPath,
  checkDecoratorSupport,
  importExtensionOf,
  outputTsconfig,
  loadCompilerTools,
  ModuleLoader,
  OutputFolder,
  planOutput,
  PrettierConfig,
  runPrettier,
  type Change,
  type OutputFile,
} from "@schemawright/files";
import {
  jobName,
  type ClassesJob,
  type Config,
  type EntitiesJob,
  type Job,
} from "./config/config";
import type { JobContext } from "./jobs/jobContext";
import { renderUnits } from "./renderUnits";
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

export interface GenerateResult {
  jobs: JobResult[];
  warnings: Diagnostic[];
}

export interface JobPlan extends JobResult {
  changes: Change[];
}

/** Runs every job of a config. If anything is wrong in any of them, nothing is written. */
export function generate(
  config: Config,
  options: GenerateOptions = {},
): Promise<GenerateResult> {
  return reportingAsync(options, async (report) => {
    const { checkConfig } = await import("./config/checkConfig");
    const plans = await runJobs(
      checkConfig(config, undefined, report),
      options,
      report,
    );
    return {
      jobs: plans.map(({ changes: _, ...result }) => result),
      warnings: report.warnings,
    };
  });
}

/** The whole path: inputs, units, text, plan, disk. A check or a dry run stops before the last step. */
export async function runJobs(
  jobs: readonly Job[],
  options: GenerateOptions & { loader?: ModuleLoader; cache?: RunCache },
  report: Reporter,
): Promise<JobPlan[]> {
  const { cwd = process.cwd(), loader = new ModuleLoader(cwd) } = options;
  const plans: JobPlan[] = [];
  for (const job of jobs) {
    const name = jobName(job);
    await report.separately(async (own) => {
      const root = resolve(cwd, job.out);
      const cache = options.cache?.of(root, name);
      const folder = new OutputFolder(root, name, cache?.files);
      const context = {
        cwd,
        folder,
        loader,
        report: own,
        prints: cache?.prints,
      };
      const changes = await planJob(
        job,
        (job.clean ?? options.clean) && !job.only,
        context,
      );
      plans.push({
        name,
        out: job.out,
        ...changedPaths(changes, folder.root),
        changes,
      });
    });
  }
  if (plans.length > 1) checkOverlap(plans, report);
  report.throwIfErrors();
  if (!options.dryRun) applyChanges(plans.flatMap(({ changes }) => changes));
  return plans;
}

async function planJob(
  job: Job,
  clean: boolean | undefined,
  context: JobContext,
): Promise<Change[]> {
  const plan = (files: OutputFile[]): Change[] =>
    planOutput(
      context.folder,
      files,
      { clean, force: job.force },
      context.report,
    );
  if (job.kind === "operations") {
    const { operationFiles } = await import("./jobs/operationsJob");
    return plan(await operationFiles(job, context));
  }
  const { files, extra } = await typeScriptFiles(job, clean, context);
  return [...plan(files), ...extra];
}

/** `extra` holds the change to the merge manifest. */
async function typeScriptFiles(
  job: ClassesJob | EntitiesJob,
  clean: boolean | undefined,
  context: JobContext,
): Promise<{ files: OutputFile[]; extra: Change[] }> {
  const { folder, report } = context;
  const generated = await unitsOf(job, context);
  report.throwIfErrors();
  const importExtension =
    job.importExtension ??
    importExtensionOf(await outputTsconfig(folder.root, report));
  if (hasDecorators(generated))
    await checkDecoratorSupport(folder.root, report);
  let files: OutputFile[] = await renderUnits(
    generated,
    folder,
    {
      ...job,
      strategy: job.layout,
      index: job.index ?? true,
      importExtension,
      cache: context.prints,
    },
    report,
  );
  const extra: Change[] = [];

  if (job.transform || job.merge || job.verify) {
    const { mergeFiles, transformFiles, verifyFiles } =
      await loadCompilerTools();
    const config = new PrettierConfig();
    const format = async (text: string, path: string): Promise<string> =>
      runPrettier(text, folder.pathOf(path), {
        ...(await config.optionsFor(folder.pathOf(path))),
        ...job.format,
      });
    if (job.transform)
      files = await transformFiles(files, job.transform, format);
    if (job.merge) {
      const merged = await mergeFiles(folder, files, !clean, format, report);
      files = merged.files;
      extra.push(merged.manifest);
    }
    report.throwIfErrors();
    if (job.verify)
      verifyFiles(
        folder,
        files,
        (await outputTsconfig(folder.root, report))?.path,
        generated.origin,
        report,
      );
  }
  return { files, extra };
}

/** Each kind of job loads only its own generator. */
async function unitsOf(
  job: ClassesJob | EntitiesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  if (job.kind === "entities")
    return (await import("./jobs/entitiesJob")).entitiesOf(job, context);
  return (await import("./jobs/classesJob")).classesOf(job, context);
}

function checkOverlap(plans: readonly JobPlan[], report: Reporter): void {
  const owners = new Map<string, JobPlan>();
  for (const plan of plans) {
    for (const { path } of plan.changes.filter(
      ({ action }) => action !== "sweep",
    )) {
      const other = owners.get(path.toLowerCase());
      owners.set(path.toLowerCase(), plan);
      if (!other || other === plan) continue;
      return report.error(
        "output-clash",
        `The jobs "${other.name}" and "${plan.name}" both claim this file.`,
        {
          location: { file: displayPath(path) },
          fix: "Give each job its own folder, or its own name and no index.",
        },
      );
    }
  }
}
