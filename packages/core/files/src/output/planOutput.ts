import type { Reporter } from "@schemawright/diagnostics";
import { checksum, languageOf } from "../checksum/checksum";
import { checksumV1 } from "../checksum/checksumV1";
import { loadCompilerTools } from "../compiler/load";
import type { FileStates } from "../merge/apiChange";
import { manifestPathOf, type Manifests } from "../merge/manifests";
import type { Change } from "./change";
import type { Claims, Origin } from "./claims";
import { HEADER_VERSION } from "./header";
import { importedPaths } from "./importedPaths";
import type { Output } from "./output";
import { changeOf, targetOf, type Target } from "./planFile";
import { planMoves } from "./planMoves";
import { planStale } from "./planStale";
import {
  doubtProblem,
  editProblem,
  markerProblem,
  strangerProblem,
  type Problem,
} from "./protection";

export interface Planning {
  claims: Claims;
  manifests: Manifests;
  /** Nothing will be written, so a protected file shows as a difference instead of stopping the run. */
  isCheck: boolean;
}

/** Compares what one job wants with its folder, and touches nothing. */
export async function planOutput(
  output: Output,
  planning: Planning,
  report: Reporter,
): Promise<Change[]> {
  const { folder } = output;
  const targets = output.files.map((file) => targetOf(output, file));
  const changes: Change[] = [];
  const states: FileStates[] = [];
  const imported = new Set(output.imported);
  const moved = await planMoves(output, targets, planning.manifests, report);
  for (const target of targets) {
    const body =
      moved.get(target.file.path) ??
      (target.existing
        ? await bodyOf(output, target, planning, report)
        : target.text);
    if (body !== target.text)
      for (const path of importedPaths(body, target.file.path))
        imported.add(folder.pathOf(path));
    changes.push(changeOf(output, target, body, report));
    states.push({
      existing: target.existing,
      generated: target.text,
      merged: body,
    });
  }
  report.throwIfErrors();
  if (output.merge && output.resolvers) {
    const isTaken = (path: string): boolean =>
      moved.has(path) || planning.claims.isTaken(folder.pathOf(path));
    for (const path of folder.generatedPaths(isTaken))
      states.push({ existing: folder.read(path) });
    if (states.some(({ existing }) => existing?.header?.isEdited))
      (await loadCompilerTools()).checkGuards(output, states, report);
    report.throwIfErrors();
  }
  await output.verify?.(
    targets.map(({ file: { path }, existing }, index) => ({
      path,
      text: changes[index]!.text?.toString() ?? existing!.text,
    })),
    report,
  );

  const stale = planStale(output, imported, moved, planning.claims, report);
  // A manifest that fell behind would be no base for the next merge.
  const manifest =
    output.merge || folder.read(manifestPathOf(folder.job))
      ? await planning.manifests.changeOf(output, targets, stale)
      : undefined;
  return [...changes, ...stale, ...(manifest ? [manifest] : [])];
}

/** What goes below the header of a file that exists. */
async function bodyOf(
  output: Output,
  target: Target,
  planning: Planning,
  report: Reporter,
): Promise<string> {
  const { folder, force, merge } = output;
  const { file, text, stamp, existing } = target;
  const { header } = existing!;
  const name = (): string => folder.nameOf(existing!.path);
  const replace = (problem: Problem | undefined): string => {
    if (problem && !force && !planning.isCheck) report.error(...problem);
    return text;
  };

  if (!header || header.version > HEADER_VERSION)
    return replace(strangerProblem(name(), header));
  let origin: Origin | undefined = { folder, path: existing!.path };
  if (header.job !== folder.job) {
    origin = planning.claims.formerOwner(
      folder.pathOf(existing!.path),
      header.job,
    );
    if (!origin && !(force && merge))
      return replace(strangerProblem(name(), header));
  }

  const { body, version, stamps } = header;
  if (body === text) return text;
  // A file that was only reformatted is left so, until what is generated for it changes.
  if (version > 1 && !header.isEdited)
    return stamps[0] === stamp && !force ? body : text;
  const marker = markerProblem(name(), existing!);
  if (marker && (merge || !force)) return (report.error(...marker), text);
  if (merge && stamps.length === 1 && stamps[0]!.checksum === stamp.checksum)
    return body;
  if (checksum(body, languageOf(file.path)) === stamp.checksum) return text;

  if (merge) {
    const { mergeFile } = await loadCompilerTools();
    const entries = planning.manifests.baseOf(
      origin ?? { folder, path: existing!.path },
      header,
    );
    return mergeFile(output, target, entries, report);
  }
  if (header.isEdited) return replace(editProblem(name(), header));
  return replace(force ? undefined : await findDoubt(name(), target));
}

/** In a file of version 1 that seems unedited: a difference that its checksum would not have shown. */
async function findDoubt(
  name: string,
  { file, text, existing }: Target,
): Promise<Problem | undefined> {
  const header = existing!.header!;
  if (languageOf(file.path) === "typescript") {
    const doubt = (await loadCompilerTools()).firstDoubt(name, header, text);
    if (doubt) return doubtProblem(name, doubt.line, doubt.frame);
  }
  return checksumV1(header.body) === checksumV1(text)
    ? doubtProblem(name)
    : undefined;
}
