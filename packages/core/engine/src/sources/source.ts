import { fail, type Reporter } from "@schemawright/diagnostics";
import type { FileTree, InputFile, ModuleLoader } from "@schemawright/files";
import type { JsonInput, SchemaInput } from "@schemawright/schema";

export type RequestHeaders = Readonly<Record<string, string>>;

export interface SchemaContext {
  /** What the inputs are relative to. */
  cwd: string;
  loader: ModuleLoader;
  report: Reporter;
  headers?: RequestHeaders;
}

/** One URL, file or `git:REF:path`. */
export interface Input {
  /** A file's absolute path, or else the input as it was given. */
  address: string;
  /** It was given by its own path. What a glob or a folder brought is never run. */
  isNamed: boolean;
  /** What follows a `#` in its name. */
  fragment?: string;
  /** The `!` patterns beside an input whose source finds the files itself. */
  exclusions?: readonly string[];
}

/** A piece of the schema, with the file that its `#import` lines start from. */
export interface Part {
  value: SchemaInput | JsonInput;
  path?: string;
  /** Where that file is. Defaults to the working tree. */
  tree?: FileTree;
}

export interface Reading extends SchemaContext {
  /** A source reads every file from here, so that nothing at a git ref comes from the disk. */
  tree: FileTree;
  /** The same reading, of other files. */
  within(tree: FileTree): Reading;
  /** Reads a file within the size limit, which is on the sum of them. */
  file(path: string): InputFile;
  /** Reads more inputs. A file that this run has read already gives nothing. */
  more(
    inputs: readonly string[],
    cwd: string,
    headers?: RequestHeaders,
  ): Promise<Part[]>;
}

/** Gives undefined to leave the input to the next source. */
export type Source = (
  input: Input,
  reading: Reading,
) => Promise<Part[] | undefined>;

/** Whether a text begins as a schema does, after any comments and a description. */
export function looksLikeSdl(text: string): boolean {
  return /^(?:\s|#.*(?![^\n\r])|"""(?:(?!""")[^])*"""|"(?!"")[^"\n]*")*(?:extend\s+)?(?:(?:type|interface|input|enum|union|scalar)\s+\w+\s*(?:[{@=#"]|implements|$|\n)|scalar\s+\w|schema\s*[{@]|directive\s*@)/.test(
    text,
  );
}

/** Stops at a file of a git ref that would run code or name other inputs, since those would come from the working tree. */
export function refuseAtRef(
  what: string,
  path: string,
  { tree, report }: Reading,
): void {
  if (tree.ref !== undefined)
    fail("invalid-input", `${what} at a git ref.`, {
      location: { file: tree.read(path, report).name },
      fix: "Name files with SDL or gql templates, or check the ref out with `git worktree add` and name the path there.",
    });
}

export const NEEDS_RUN =
  "To have the code run, name a module that exports the schema and has no template itself.";

/** Spaces in the place of all but the line breaks, so that what follows keeps its line and column. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}
