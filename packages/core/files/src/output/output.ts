import type { Reporter } from "@schemawright/diagnostics";
import type { ResolverFacts, ImportExtension } from "@schemawright/emit";
import type { OutputFolder } from "./outputFolder";

export interface OutputFile {
  /** Relative to the output folder. */
  path: string;
  /** Without the header. */
  text: string;
}

/** A file of any kind. One that takes a header, as `.ts` and `.graphql` do, has to be text. */
export type AnyFile =
  | OutputFile
  | {
      path: string;
      bytes: Uint8Array;
      /** People may have put the same there themselves, and it then stays theirs. */
      isCopy?: boolean;
    };

export interface PlanOptions {
  /** Removes the files that this job wrote before and no longer produces. */
  clean?: boolean;
  /** Overwrites files that are hand-written, edited or another job's. */
  force?: boolean;
  /** Lines for the top of every file, such as a lint directive or a licence. */
  banner?: string | readonly string[];
}

export type Formatter = (text: string, path: string) => Promise<string>;

/** All that one job wants in its folder. */
export interface Output<File = OutputFile> extends PlanOptions {
  folder: OutputFolder;
  files: readonly File[];
  /** Absolute paths that the inputs import, which are therefore never stale. */
  imported?: ReadonlySet<string>;
  /** Keeps what people wrote in generated files, and tidies a merged one with this. */
  merge?: Formatter;
  /** For a merge of code that serves a GraphQL API. */
  resolvers?: ResolverFacts & { importExtension: ImportExtension };
  /** Is shown the files as they will be, headers and hand-written code included. */
  verify?: (files: OutputFile[], report: Reporter) => Promise<void>;
}
