import type { Reporter } from "@schemawright/diagnostics";
import { noteFile } from "../readLog";
import { statOrNothing } from "../stat";
import { findInputs } from "./findInputs";
import { readInput, type InputFile } from "./readInputs";

/** The files that inputs are read from: those on disk, or those of a git commit. Paths are absolute. */
export interface FileTree {
  /** The git ref that the files are from. The working tree has none. */
  readonly ref?: string;
  isFile(path: string): boolean;
  read(path: string, report: Reporter): InputFile;
  /** Expands files, folders, globs and exclusions. A folder gives its files with one of `extensions`. */
  find(
    patterns: readonly string[],
    extensions: readonly string[],
    cwd: string,
    report: Reporter,
  ): Promise<string[]>;
}

export const workingTree: FileTree = {
  isFile(path) {
    noteFile(path);
    return statOrNothing(path)?.isFile() === true;
  },
  read: readInput,
  find: findInputs,
};
