import type { Reporter } from "@schemawright/diagnostics";
import type { Command } from "commander";
import type { JobKind } from "./jobKind";

/** What a folder in `features` adds to the product. The module that holds it loads at every start, so it imports next to nothing. */
export interface Feature {
  jobKinds?: readonly JobKind[];
  addCommands?(program: Command, host: CommandHost): void;
}

export interface Outcome {
  /** Makes the exit status 1 without an error, as a check that fails does. */
  hasFailed?: boolean;
  summary?: string;
}

/** What the command line does for a feature's commands. */
export interface CommandHost {
  /** Every kind of job, for a command that reads a config itself. */
  jobKinds: readonly JobKind[];
  /** Runs a command's work, prints its diagnostics and its summary, and sets the exit status. */
  run(work: (report: Reporter) => Promise<Outcome | void>): Promise<void>;
  /** Adds `--layout`, `--merge` and the other flags of a job that writes TypeScript. */
  addTypeScriptOptions(command: Command): Command;
  addDialectOption(command: Command): Command;
  /** Adds `--header`, for a command that reads a schema. Its value is a record. */
  addSchemaOptions(command: Command): Command;
  /** Runs a step that may run users' modules, and sends what they print to stderr. */
  withoutStdout<T>(step: () => Promise<T>): Promise<T>;
  /**
   * Gives a command the flags and the action that all jobs share. `ownOptions` maps its other flags to a job's options.
   * Without a kind, it runs a config's jobs of every kind. One that writes no code has no `--only` or `--banner`.
   */
  addJobAction<Flags>(
    command: Command,
    kind: string | undefined,
    ownOptions: (flags: Flags) => object,
    options?: { isCode: boolean },
  ): void;
  /** A flag's parser that takes `--only A,B` and `--only A --only B` alike. */
  commaList(value: string, earlier?: string[]): string[];
  /** For a flag's parser to refuse a value. */
  refuseValue(message: string): never;
  /** Replaces the line that a terminal shows while work is under way. */
  showProgress(line: string): void;
  /** Prints a unified diff to stdout. */
  showDiff(name: string, before: string, after: string): Promise<void>;
}
