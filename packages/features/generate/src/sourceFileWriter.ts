import { reportingAsync } from "@schemawright/diagnostics";
import {
  runJobs,
  type Content,
  type JobContext,
  type WriteResult,
} from "@schemawright/engine";
import { checkModel, type Model } from "@schemawright/schema";
import { indexFiles } from "./indexFiles";
import { classesContent } from "./job/classesJob";
import { jobOf, type WriteOptions, type WriterJob } from "./writeOptions";

export interface SourceFileWriter {
  writeTypeDefs(model: Model, options?: WriteOptions): Promise<WriteResult>;
  /** Indexes the generated files in the output folder. */
  writeIndexFiles(): Promise<WriteResult>;
}

/** Runs a `classes` job on a model. Nothing is written if anything is wrong. */
export function writeTypeDefs(
  model: Model,
  options: WriteOptions,
): Promise<WriteResult> {
  return createSourceFileWriter(options).writeTypeDefs(model);
}

export function createSourceFileWriter(
  defaults: WriteOptions = {},
): SourceFileWriter {
  // The index follows the options and the code of the last call.
  let overrides: WriteOptions = {};
  let last: Content | undefined;

  function run(
    content: (job: WriterJob, context: JobContext) => Promise<Content>,
    fixed: Partial<WriterJob> = {},
  ): Promise<WriteResult> {
    return reportingAsync({ ...defaults, ...overrides }, async (report) => {
      const job = { ...jobOf(defaults, overrides, report), ...fixed };
      const [result] = await runJobs(
        [job],
        [{ name: job.kind, content: (_, context) => content(job, context) }],
        { cwd: job.cwd, dryRun: job.dryRun },
        report,
      );
      const { written, unchanged, removed } = result!;
      return { written, unchanged, removed, warnings: report.warnings };
    });
  }

  return {
    writeTypeDefs(model, options) {
      overrides = options ?? {};
      return run(async (job, context) => {
        checkModel(model);
        return (last = await classesContent(job, context, model));
      });
    },

    writeIndexFiles: () =>
      run(
        async (job, { folder }) => ({
          files: await indexFiles(
            last?.generated ?? { units: [] },
            job,
            folder,
          ),
          merge: last?.merge,
        }),
        { clean: false },
      ),
  };
}
