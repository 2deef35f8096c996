import type { Reporter } from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";
import type { Change } from "./change";
import { isLeftover } from "./temporaryFiles";
import { withHeader } from "./header";
import type { ExistingFile, OutputFolder } from "./outputFolder";

export interface OutputFile {
  /** Relative to the output folder. */
  path: string;
  /** Without the header. */
  text: string;
  /** What was generated, when `text` is the result of merging that with hand-written code. */
  generated?: string;
}

export interface PlanOptions {
  /** Removes the files that this job wrote before and no longer produces. */
  clean?: boolean;
  /** Overwrites files that are hand-written, edited or another job's. */
  force?: boolean;
}

/** Compares the wanted files with the folder, and touches nothing. */
export function planOutput(
  folder: OutputFolder,
  files: readonly OutputFile[],
  options: PlanOptions,
  report: Reporter,
): Change[] {
  const changes = files.map(({ path, text: body, generated }): Change => {
    const existing = folder.read(path);
    if (generated === undefined && existing?.holds === body)
      return { action: "unchanged", path: folder.pathOf(path) };
    const text = withHeader(body, path, folder.job, generated);
    const change = {
      path: folder.pathOf(path),
      text,
      previous: existing?.bytes,
    };
    if (!existing) return { ...change, action: "create" };
    if (isSameText(existing.text, text)) {
      if (generated === undefined) existing.holds = body;
      return { ...change, action: "unchanged" };
    }
    if (!options.force && generated === undefined)
      checkOverwrite(existing, folder, path, report);
    return { ...change, action: "update" };
  });

  for (const path of options.clean
    ? folder.generatedPaths(new Set(files.map((file) => file.path)))
    : []) {
    const { header, bytes } = folder.read(path)!;
    if (!header!.isEdited)
      changes.push({
        action: "delete",
        path: folder.pathOf(path),
        previous: bytes,
        root: folder.root,
      });
    else {
      report.warning(
        "protected-file",
        "This file is no longer generated, but it has hand-written code and is kept.",
        {
          location: { file: displayPath(folder.pathOf(path)) },
          fix: "Delete it, or remove its first line to make it yours.",
        },
      );
    }
  }
  for (const path of folder.allPaths().filter(isLeftover))
    changes.push({ action: "sweep", path: folder.pathOf(path) });
  return changes;
}

/** Git may have checked a file out with other line ends, which is no reason to touch it. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replaceAll("\r\n", "\n") === b.replaceAll("\r\n", "\n");
}

function checkOverwrite(
  { header }: ExistingFile,
  folder: OutputFolder,
  path: string,
  report: Reporter,
): void {
  const refuse = (message: string, fix: string): void =>
    report.error("protected-file", message, {
      location: { file: displayPath(folder.pathOf(path)) },
      fix,
    });
  if (!header)
    refuse(
      "This file is in the way, and Schemawright did not write it.",
      "Move it, choose another output folder, or pass --force to overwrite it.",
    );
  else if (header.job !== folder.job)
    refuse(
      `This file belongs to the job "${header.job}".`,
      "Give each job its own folder, or pass --force to take the file over.",
    );
  else if (header.isEdited)
    refuse(
      "This generated file has hand-written changes.",
      "Pass --merge to keep them, or --force to discard them.",
    );
}
