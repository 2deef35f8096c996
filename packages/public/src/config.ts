import type { ImportsMap, SelectionOptions } from "@schemawright/classes";
import type {
  FormatOptions,
  ImportExtension,
  Strategy,
} from "@schemawright/emit";
import type { OperationOptions } from "@schemawright/operations";
import type { EntityOptions } from "@schemawright/entities";

import type { ClassOptions } from "../../features/generate/src/createClass";
import type { Transform } from "@schemawright/files";

type OneOrMore<T> = T | readonly T[];

export interface JobBase {
  /** Marks the job's files, so that it never removes another's. Defaults to its kind. */
  name?: string;
  /** Files, folders or globs. */
  input: OneOrMore<string>;
  /** The output folder. */
  out: string;
  /** Writes only these, and removes nothing. */
  only?: readonly string[];
  /** Whether to remove the job's stale files. The command does by default, and `generate()` does not. */
  clean?: boolean;
  /** Overwrites files that are hand-written, edited or another job's. */
  force?: boolean;
  /** Lines for the top of every file, such as a lint directive or a licence. */
  banner?: OneOrMore<string>;
  /** Prettier options that override the project's config. */
  format?: FormatOptions;
}

export interface TypeScriptJob extends JobBase {
  /** Defaults to `flat`. */
  layout?: Strategy;
  /** Whether to write index files. Defaults to true. */
  index?: boolean;
  /** Defaults to what the nearest tsconfig needs. */
  importExtension?: ImportExtension;
  /** Keeps what people wrote in generated files. */
  merge?: boolean;
  /** Type-checks the output before it is written. */
  verify?: boolean;
  transform?: Transform;
}

export interface ClassesJob
  extends
    TypeScriptJob,
    SelectionOptions,
    Omit<ClassOptions, "importsMap" | "onWarning"> {
  kind?: "classes";
  /** Maps, names of built-in maps, or paths of files that export one. Later entries win. */
  importsMap?: OneOrMore<ImportsMap | string>;
}

export interface EntitiesJob
  extends TypeScriptJob, Omit<EntityOptions, "onWarning"> {
  kind: "entities";
}

export interface OperationsJob
  extends JobBase, Omit<OperationOptions, "format" | "onWarning"> {
  kind: "operations";
  /** Also writes the sample variables, to `variables.ts`. */
  variables?: boolean;
}

export type Job = ClassesJob | EntitiesJob | OperationsJob;

/** What marks a job's files, and what `--job` picks it by. */
export function jobName(job: Job): string {
  return job.name ?? job.kind ?? "classes";
}

/** Several jobs, or one. */
export type Config = { jobs: readonly Job[] } | readonly Job[] | Job;

/** Gives a config its type. */
export function defineConfig(config: Config): Config {
  return config;
}
