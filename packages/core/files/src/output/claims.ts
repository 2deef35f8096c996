import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import type { AnyFile, Output } from "./output";
import type { OutputFolder } from "./outputFolder";

/** A file as the job that wrote it knows it. */
export interface Origin {
  folder: OutputFolder;
  path: string;
}

/** Which files the jobs of one run want, so that a file can pass from one job to another. */
export class Claims {
  /** The files on disk that some job will write or keep, and those that one will delete. */
  readonly #taken = new Set<string>();

  constructor(readonly outputs: readonly Output<AnyFile>[]) {
    for (const { folder, files } of outputs)
      for (const { path } of files)
        this.#taken.add(folder.pathOf(folder.read(path)?.path ?? path));
  }

  isTaken(path: string): boolean {
    return this.#taken.has(path);
  }

  take(path: string): void {
    this.#taken.add(path);
  }

  /** The job of this run that wrote a file. That it does not want the file too is checked apart. */
  formerOwner(file: string, job: string): Origin | undefined {
    const { folder } =
      this.outputs.find(
        (output) =>
          output.folder.job === job &&
          file.startsWith(output.folder.pathOf("")),
      ) ?? {};
    return (
      folder && {
        folder,
        path: relative(folder.root, file).replaceAll(sep, "/"),
      }
    );
  }
}

/** The folder need not exist yet. */
function withoutLinks(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    return dirname(folder) === folder
      ? folder
      : join(withoutLinks(dirname(folder)), basename(folder));
  }
}

/** `extras` gives the files of a job beyond those that it generates. */
export function checkOverlap(
  outputs: readonly Output<AnyFile>[],
  extras: (output: Output<AnyFile>) => string[],
  report: Reporter,
): void {
  const owners = new Map<string, Output<AnyFile>>();
  for (const output of outputs.length > 1 ? outputs : []) {
    const { folder, files } = output;
    const root = withoutLinks(folder.root);
    for (const path of [...files.map((file) => file.path), ...extras(output)]) {
      const key = join(root, path).toLowerCase();
      const other = owners.get(key);
      owners.set(key, output);
      if (!other || other === output) continue;
      return report.error(
        "output-clash",
        `The jobs "${other.folder.job}" and "${folder.job}" both claim this file.`,
        {
          location: { file: folder.nameOf(path) },
          fix: "Give each job its own folder, or its own name and no index.",
        },
      );
    }
  }
}
