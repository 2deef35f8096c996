import {
  codeFrame,
  type Location,
  type Reporter,
  withLineFeeds,
} from "@schemawright/diagnostics";
import { checksum } from "../checksum/checksum";
import { checksumV1 } from "../checksum/checksumV1";
import type { Header } from "../output/header";
import type { Output } from "../output/output";
import type { Target } from "../output/planFile";
import { locateInBody } from "./locateInBody";
import type { ManifestEntry } from "./manifest";
import type { Conflict } from "./text/mergeItems";
import { mergeText, syntaxProblem, type MergeBase } from "./text/mergeText";

/** Carries what people wrote in a generated file over into its new version. After an error, the body stays as it is. */
export async function mergeFile(
  { folder, files, force = false, merge: format }: Output,
  { file, text, stamp, existing }: Target,
  entries: readonly ManifestEntry[],
  report: Reporter,
): Promise<string> {
  const header = existing!.header!;
  const name = folder.nameOf(existing!.path);
  const problem = syntaxProblem(header.body);
  if (problem) {
    const location = locateInBody(name, header, problem.position);
    const lines = withLineFeeds(existing!.text).split("\n");
    const frame = codeFrame(lines, location.line!, location.column!);
    report.error(
      "syntax-error",
      `This file cannot be merged: ${problem.message}`,
      { location: { ...location, frame } },
    );
    return header.body;
  }

  const merged = mergeText(
    header.body,
    text,
    baseOf(header, text, entries),
    force,
  );
  for (const conflict of merged.conflicts) {
    const location = locateConflict(name, header, conflict);
    const label = labelOf(conflict.path);
    const isGone =
      conflict.path.length === 1 && conflict.generated === undefined;
    const successor =
      isGone &&
      files.find(
        (other) =>
          other.text.includes(`${conflict.path[0]} `) &&
          /^(class|enum|interface) /.test(conflict.path[0]!),
      );
    const message = successor
      ? `${label} has hand-written code, and now goes to ${folder.nameOf(successor.path)}, where you will have to put that code.`
      : entries.length > 0 || header.version === 1
        ? `Both you and the schema changed ${label}.`
        : `The file and the schema differ in ${label}, and no manifest says which of them changed.`;
    if (force && !conflict.isUncertain)
      report.warning("merge-conflict", `${message} Your side is discarded.`, {
        location,
      });
    else
      report.error("merge-conflict", message, {
        location,
        fix: conflict.isUncertain
          ? "The file has other code under this name, so --force cannot choose either. Make your side match the generated one, and put your change back after the run."
          : isGone
            ? "It is no longer generated. Move your code to a file of your own and delete it here, or pass --force to discard it."
            : "Make your side match the generated one and put your change back after the run, or pass --force to discard it.",
      });
  }
  for (const doubt of merged.doubts)
    report.warning(
      "merge-conflict",
      `A header of version 1 cannot tell whether you or the schema changed ${labelOf(doubt.path)}. ${force ? "Your side is discarded" : "It is kept as yours"}.`,
      {
        location: locateConflict(name, header, doubt),
        fix: force
          ? undefined
          : "If you did not write it, copy the generated side into the file.",
      },
    );
  if (merged.unattributed.length > 0)
    report.warning(
      "merge-conflict",
      `No manifest says what was generated before, so these are kept as yours: ${merged.unattributed.map(labelOf).join(", ")}.`,
      {
        location: { file: name },
        fix: "Delete any that the schema no longer has.",
      },
    );
  for (const declaration of merged.outlived)
    report.warning(
      "merge-conflict",
      `The ${declaration} is no longer generated, but your code uses it, so it is kept as yours.`,
      { location: { file: name } },
    );
  if (merged.text === header.body) return header.body;
  if (checksum(merged.text) === stamp.checksum) return text;
  return withLineFeeds(await format!(merged.text, file.path));
}

function baseOf(
  header: Header,
  generated: string,
  stored: readonly ManifestEntry[],
): MergeBase {
  const entries = stored.map(({ items }) => items);
  if (header.version > 1) return { entries };
  if (!header.isEdited) return { entries, former: "yours" };
  const isSame =
    header.stamps.length === 1 &&
    header.stamps[0]!.checksum === checksumV1(generated);
  return { entries, former: isSame ? "generated" : "entries" };
}

/** For a file of version 1 that seems unedited: the first place where it may not be. */
export function firstDoubt(
  name: string,
  header: Header,
  generated: string,
): Location | undefined {
  // What was generated parsed.
  const problem = syntaxProblem(header.body);
  if (problem) return locateInBody(name, header, problem.position);
  const [doubt] = mergeText(
    header.body,
    generated,
    { entries: [], former: "yours" },
    false,
  ).doubts;
  return doubt && locateConflict(name, header, doubt);
}

function labelOf(path: readonly string[]): string {
  return path
    .filter((name, index) => name !== "signature" || index === path.length - 1)
    .map((name) => name.replace(/^(?:class |enum |interface |\.)/, ""))
    .join(" > ");
}

function locateConflict(
  file: string,
  header: Header,
  { position, yours, generated }: Conflict,
): Location {
  const side = (title: string, code = "(removed)"): string =>
    `${title}\n${code.trim().replace(/^/gm, "  ")}`;
  return {
    ...locateInBody(file, header, position),
    frame: `${side("yours:", yours)}\n${side("generated:", generated)}`,
  };
}
