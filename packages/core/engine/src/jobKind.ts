import type { Reporter } from "@schemawright/diagnostics";
import type { GeneratedUnits, PrintCache } from "@schemawright/emit";
import type {
  AnyFile,
  ModuleLoader,
  Output,
  OutputFolder,
  StepCache,
} from "@schemawright/files";
import type { z } from "zod";
import type { JobBase } from "./job";

export interface JobContext {
  /** What the job's paths are relative to. */
  cwd: string;
  folder: OutputFolder;
  loader: ModuleLoader;
  report: Reporter;
  /** A job adds the modules that its inputs import. */
  imported: Set<string>;
  prints?: PrintCache;
  steps?: StepCache;
  /** Says what a long job is busy with. */
  progress(line: string): void;
}

/** What a job wants in its folder. */
export interface Content extends Pick<
  Output<AnyFile>,
  "files" | "merge" | "resolvers" | "verify"
> {
  /** The code model that the files were printed from, if there is one. */
  generated?: GeneratedUnits;
}

export type Zod = typeof z;

/** The check of one option. As a function it needs no import of zod, so a file that the library always loads can hold it. */
export type Check = z.ZodType | ((z: Zod) => z.ZodType);

/** Typed so that an option cannot be added to a job without a check for it. */
export type OptionChecks<Job> = Record<keyof Job, Check>;

/** All that the engine knows of a kind of job. Each method imports its code when it is called. */
export interface JobKind<Job extends JobBase<unknown> = JobBase<unknown>> {
  /** The `kind` of its jobs in a config. */
  name: string;
  /** The options that a config must give, besides `out`. */
  required: readonly string[];
  /** The options besides `input` that name files, folders or globs to read. */
  pathOptions?: readonly string[];
  options(): Promise<Record<string, Check>>;
  /** The part of an input that names files, and so is relative to a folder. It is the input's end. */
  pathIn(input: string): string | undefined;
  content(job: Job, context: JobContext): Promise<Content>;
}

/** The part of a kind that a run needs. */
export type Producer = Pick<JobKind, "name" | "content">;

/** What a job, or a command's flags, give for one of a kind's `pathOptions`. */
export function patternsOf(
  options: object,
  name: string,
): string[] | undefined {
  const given = (options as Record<string, string | string[] | undefined>)[
    name
  ];
  return given === undefined ? undefined : [given].flat();
}

export function kindOf<Kind extends Producer>(
  job: { kind: string },
  kinds: readonly Kind[],
): Kind {
  return kinds.find(({ name }) => name === job.kind)!;
}
