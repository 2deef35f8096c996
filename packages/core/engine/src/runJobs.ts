import { resolve } from "node:path";
import {
  reportingAsync,
  type Diagnostic,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { hasDecorators, type GeneratedUnits } from "@schemawright/emit";
import {
  checkDecoratorSupport,
  importExtensionOf,
  outputTsconfig,
  loadCompilerTools,
  ModuleLoader,
  OutputFolder,
  PrettierConfig,
  runPrettier,
  writeOutputs,
  type Change,
  type Formatter,
  type Output,
  type OutputFile,
} from "@schemawright/files";
import {
  jobName,
  type ClassesJob,
  type Config,
  type EntitiesJob,
  type Job,
} from "../../../public/src/config";
import type { JobContext } from "./jobKind";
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

export interface RunOptions extends GenerateOptions {
  /** Plans as a dry run does, but shows a protected file as a difference instead of stopping at it. */
  check?: boolean;
  loader?: ModuleLoader;
  cache?: RunCache;
}

/** The whole path: inputs, units, text, plan, disk. A check or a dry run stops before the last step. */
export async function runJobs(
  jobs: readonly Job[],
  options: RunOptions,
  report: Reporter,
): Promise<JobPlan[]> {
  const { cwd = process.cwd(), loader = new ModuleLoader(cwd) } = options;
  const outputs: Output[] = [];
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
      };
      const content = await contentOf(job, context);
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

type Content = Pick<Output, "files" | "merge" | "verify">;

async function contentOf(job: Job, context: JobContext): Promise<Content> {
  if (job.kind !== "operations") return typeScriptContent(job, context);
  const { operationFiles } =
    await import("../../../features/operations/src/job/operationsJob");
  return { files: await operationFiles(job, context) };
}

async function typeScriptContent(
  job: ClassesJob | EntitiesJob,
  context: JobContext,
): Promise<Content> {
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

  const config = new PrettierConfig();
  const format: Formatter = async (text, path) =>
    runPrettier(text, folder.pathOf(path), {
      ...(await config.optionsFor(folder.pathOf(path))),
      ...job.format,
    });
  if (job.transform) {
    const { transformFiles } = await loadCompilerTools();
    files = await transformFiles(files, job.transform, format);
  }
  return {
    files,
    merge: job.merge ? format : undefined,
    verify: job.verify ? verifier(folder, generated.origin) : undefined,
  };
}

function verifier(
  folder: OutputFolder,
  origin: GeneratedUnits["origin"],
): Output["verify"] {
  return async (files, report) => {
    const { verifyFiles } = await loadCompilerTools();
    const tsconfig = await outputTsconfig(folder.root, report);
    verifyFiles(folder, files, tsconfig?.path, origin, report);
  };
}

/** Each kind of job loads only its own generator. */
async function unitsOf(
  job: ClassesJob | EntitiesJob,
  context: JobContext,
): Promise<GeneratedUnits> {
  if (job.kind === "entities")
    return (
      await import("../../../features/entities/src/job/entitiesJob")
    ).entitiesOf(job, context);
  return (
    await import("../../../features/generate/src/job/classesJob")
  ).classesOf(job, context);
}
