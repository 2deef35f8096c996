import { join } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";
import { tsconfigFor, type Tsconfig, type UnbuiltTsconfig } from "./tsconfig";

/** The tsconfig that compiles a job's output. It is read at the first question, and only once. */
export class OutputTsconfig {
  #found: Promise<Tsconfig | UnbuiltTsconfig | undefined> | undefined;

  constructor(readonly folder: string) {}

  find(): Promise<Tsconfig | UnbuiltTsconfig | undefined> {
    return (this.#found ??= tsconfigFor(join(this.folder, "index.ts")));
  }

  /** A tsconfig that cannot be used yet counts as none, with a warning. */
  async usable(report: Reporter): Promise<Tsconfig | undefined> {
    const found = await this.find();
    if (!found || found.options) return found;
    report.warning(
      "bad-tsconfig",
      `The tsconfig needs ${found.lacks}, which does not exist yet, so the run does without it.`,
      {
        location: { file: displayPath(found.path) },
        fix: "Build that file first, or set the import extension yourself.",
      },
    );
    return undefined;
  }

  /** A broken tsconfig counts as none, so that it stops no job that can do without it. */
  async ifSound(): Promise<Tsconfig | undefined> {
    const found = await this.find().catch(() => undefined);
    return found?.options && found;
  }

  /** The decorators that we write are TypeScript's legacy ones, which need a setting. */
  async checkDecoratorSupport(report: Reporter): Promise<void> {
    const found = await this.ifSound();
    if (found && !found.options.experimentalDecorators)
      report.warning(
        "bad-tsconfig",
        "The output has decorators, but this tsconfig does not turn on experimentalDecorators.",
        {
          location: { file: displayPath(found.path) },
          fix: 'Add "experimentalDecorators": true to its compilerOptions.',
        },
      );
  }
}
