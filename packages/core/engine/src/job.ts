import type {
  FormatOptions,
  ImportExtension,
  Strategy,
} from "@schemawright/emit";
import type { Transform } from "@schemawright/files";
import type { SchemaInput } from "@schemawright/schema";

export type OneOrMore<T> = T | readonly T[];

export interface JobBase<Input = string> {
  /** Marks the job's files, so that it never removes another's. Defaults to its kind. */
  name?: string;
  /** Files, folders or globs. */
  input: OneOrMore<Input>;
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

export interface TypeScriptJob<Input = string> extends JobBase<Input> {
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

/** For a job that reads a GraphQL schema. */
export interface SchemaJob extends JobBase<SchemaInput> {
  /** Files, folders, globs or URLs, or what `schemaToJS` takes. A string is never SDL. */
  input: OneOrMore<SchemaInput>;
  /** Sent to each URL among the inputs. */
  headers?: Readonly<Record<string, string>>;
}

/** A job as the engine sees it. Its other options are its kind's business. */
export interface AnyJob extends JobBase<unknown> {
  kind: string;
}

/** What marks a job's files, and what `--job` picks it by. */
export function jobName(job: AnyJob): string {
  return job.name ?? job.kind;
}
