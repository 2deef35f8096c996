import {
  codeFrame,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import { displayPath } from "../displayPath";
import type { Change } from "../output/change";
import { checksumV1 as checksum } from "../checksum/checksumV1";
import type { ExistingFile, OutputFolder } from "../output/outputFolder";
import type { OutputFile } from "../output/planOutput";
import { applyEdits } from "./edits";
import { manifestChange, readManifest } from "./manifest";
import { importOrigins, mergeImports } from "./mergeImports";
import { ItemMerger } from "./mergeItems";
import { outlineOf, parseTypeScript, sumsOf } from "./outline";

export interface MergeResult {
  files: OutputFile[];
  manifest: Change;
}

/** Carries what people wrote in generated files over into their new versions. */
export async function mergeFiles(
  folder: OutputFolder,
  files: readonly OutputFile[],
  keepsStale: boolean,
  format: (text: string, path: string) => Promise<string>,
  report: Reporter,
): Promise<MergeResult> {
  const earlier = readManifest(folder);
  const manifest = new Map(
    [...earlier].filter(
      ([path]) =>
        folder.read(path)?.header?.isEdited ||
        (keepsStale && folder.read(path)),
    ),
  );
  const merged: OutputFile[] = [];
  for (const file of files) {
    const { path, text } = file;
    const [entry, sum, existing] = [
      earlier.get(path),
      checksum(text),
      folder.read(path),
    ];
    manifest.set(
      path,
      entry?.checksum === sum
        ? entry
        : { checksum: sum, items: itemsOf(parseTypeScript(text)) },
    );

    const header = existing?.header;
    if (!header?.isEdited || header.job !== folder.job) merged.push(file);
    else if (header.checksum === sum)
      merged.push({ path, text: header.body, generated: text });
    else {
      const base =
        entry?.checksum === header.checksum ? entry.items : undefined;
      const result = mergeFile(
        existing!,
        text,
        base,
        displayPath(folder.pathOf(path)),
        report,
      );
      merged.push({
        path,
        text: result === undefined ? header.body : await format(result, path),
        generated: text,
      });
    }
  }
  return { files: merged, manifest: manifestChange(folder, manifest) };
}

function itemsOf(file: ts.SourceFile): Record<string, string> {
  return { ...importOrigins(file), ...sumsOf(outlineOf(file)) };
}

/** The merged text, or undefined after reporting why there is none. */
function mergeFile(
  { text: whole, header }: ExistingFile,
  generated: string,
  base: Record<string, string> | undefined,
  name: string,
  report: Reporter,
): string | undefined {
  const { body } = header!;
  const locate = (position: number): Location => {
    const lines = whole
      .slice(0, whole.length - body.length + position)
      .split(/\r\n|[\r\n]/);
    return { file: name, line: lines.length, column: lines.at(-1)!.length + 1 };
  };
  const [yours, fresh] = [parseTypeScript(body), parseTypeScript(generated)];
  const [problem] = (
    yours as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }
  ).parseDiagnostics;
  if (problem) {
    const location = locate(problem.start);
    const frame = codeFrame(
      whole.split(/\r\n|[\r\n]/),
      location.line!,
      location.column!,
    );
    return void report.error(
      "syntax-error",
      `This file cannot be merged: ${ts.flattenDiagnosticMessageText(problem.messageText, " ")}`,
      { location: { ...location, frame } },
    );
  }

  const merger = new ItemMerger(body, generated, base);
  merger.merge(outlineOf(yours), outlineOf(fresh));
  const text = mergeImports(
    applyEdits(body, merger.edits),
    fresh,
    base,
    merger.conflicts,
  );
  const label = (path: string): string => path.slice(1).replaceAll("/", " > ");
  for (const conflict of merger.conflicts) {
    const side = (title: string, code = "(removed)"): string =>
      `${title}\n${code.replace(/^/gm, "  ")}`;
    report.error(
      "merge-conflict",
      `Both you and the schema changed ${label(conflict.path)}.`,
      {
        location: {
          ...locate(conflict.position),
          frame: `${side("yours:", conflict.yours)}\n${side("generated:", conflict.generated)}`,
        },
        fix: "Make your side match the generated one, and put your change back after the run.",
      },
    );
  }
  if (merger.unattributed.length > 0) {
    report.warning(
      "merge-conflict",
      `No manifest says what was generated before, so these are kept as yours: ${merger.unattributed.map(label).join(", ")}.`,
      {
        location: { file: name },
        fix: "Delete any that the schema no longer has.",
      },
    );
  }
  return merger.conflicts.length > 0 ? undefined : text;
}
