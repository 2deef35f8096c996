import { fail, type Reporter } from "@schemawright/diagnostics";
import type { Strategy } from "@schemawright/emit";
import {
  aString,
  checkOptions,
  GENERATE_OPTIONS,
  type GenerateOptions,
  type OptionChecks,
} from "@schemawright/engine";
import type { ClassOptions } from "./classOptions";
import { CLASS_OPTIONS, OPTIONS, type ClassesJob } from "./job/jobOptions";

/** A `classes` job without its input, and the options of `generate()`. */
export interface WriteOptions
  extends
    ClassOptions,
    GenerateOptions,
    Partial<
      Omit<ClassesJob, "kind" | "input" | "headers" | keyof ClassOptions>
    > {
  /** Another name for `out`. */
  srcFileDir?: string;
  /** Another name for `out`. */
  baseDir?: string;
  /** Another name for `layout`. */
  strategy?: Strategy;
  /** Whether to write index files. Defaults to false. */
  index?: boolean;
  /** Defaults to `none`. */
  importExtension?: ClassOptions["importExtension"];
}

export type WriterJob = ClassesJob & GenerateOptions & { kind: "classes" };

const {
  kind: _kind,
  input: _input,
  headers: _headers,
  ...JOB_CHECKS
} = OPTIONS;

const CHECKS: OptionChecks<WriteOptions> = {
  ...JOB_CHECKS,
  ...CLASS_OPTIONS,
  ...GENERATE_OPTIONS,
  srcFileDir: aString,
  baseDir: aString,
  strategy: OPTIONS.layout,
};

/** The job that a writer's options and those of one call stand for. Its input is empty, since the model comes apart. */
export function jobOf(
  defaults: WriteOptions,
  overrides: WriteOptions,
  report: Reporter,
): WriterJob {
  for (const each of [defaults, overrides]) checkOptions(each, CHECKS, report);
  const options = { ...defaults, ...overrides };

  /** The value of an option that has several names, of which the first wins. */
  function named<Name extends keyof WriteOptions>(
    ...names: Name[]
  ): WriteOptions[Name] {
    for (const each of [overrides, defaults]) {
      const [first, ...others] = names.filter(
        (name) => each[name] !== undefined && each[name] !== null,
      );
      if (first === undefined) continue;
      for (const other of others.filter((name) => each[name] !== each[first]))
        report.warning(
          "ignored-option",
          `"${other}" is left out, since "${first}" names the same option.`,
        );
      return each[first];
    }
    return undefined;
  }

  return {
    ...options,
    kind: "classes",
    input: [],
    out:
      named("srcFileDir", "baseDir", "out") ??
      fail(
        "invalid-option",
        'The option "srcFileDir" must name the output folder.',
      ),
    // A flag that is passed on as undefined must not turn a dry run into a real one.
    dryRun: named("dryRun"),
    layout: named("strategy", "layout"),
    // A config's job takes other defaults, two of them from the project around it.
    index: options.index ?? false,
    importExtension: options.importExtension ?? "none",
    typeormVersion: options.typeormVersion ?? "1",
  };
}
