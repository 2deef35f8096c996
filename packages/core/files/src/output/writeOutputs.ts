import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { manifestPathOf, Manifests } from "../merge/manifests";
import { noteFileAfterwards } from "../readLog";
import { applyChanges, replanning } from "./applyChanges";
import type { Change } from "./change";
import { checkOverlap, Claims } from "./claims";
import { fileListPathOf } from "./fileList";
import { takesHeader } from "./header";
import { sweepAround } from "./newFolders";
import type { AnyFile, Output, OutputFile } from "./output";
import { planListed } from "./planListed";
import { planOutput } from "./planOutput";

/** A `check` plans as if files were not protected, and counts no mere upgrade of a format as a change. */
export type WriteMode = "write" | "dry-run" | "check";

/**
 * Plans the outputs of one run together and makes the changes, or none if anything was reported as an error.
 * Gives the changes of each.
 */
export function writeOutputs(
  outputs: readonly Output<AnyFile>[],
  mode: WriteMode,
  report: Reporter,
): Promise<Change[][]> {
  let isRepeat = false;
  return replanning(async () => {
    checkOverlap(
      outputs,
      ({ merge, folder, files }) => [
        ...(merge ? [manifestPathOf(folder.job)] : []),
        ...(files.every(isHeaded) ? [] : [fileListPathOf(folder.job)]),
      ],
      report,
    );
    for (const { folder } of outputs) {
      folder.forget();
      if (isRepeat) folder.cache?.clear();
    }
    isRepeat = true;
    const planning = {
      claims: new Claims(outputs),
      manifests: new Manifests(),
      isCheck: mode === "check",
    };
    const plans: Change[][] = [];
    for (const output of outputs)
      await report.separately(async (own) => {
        const listed = planListed(
          { ...output, files: output.files.filter((file) => !isHeaded(file)) },
          planning,
          own,
        );
        const headed = await planOutput(
          { ...output, files: output.files.filter(isHeaded) },
          planning,
          own,
        );
        plans.push([...headed, ...listed]);
      });
    // Mending a file that stopped the run is a reason for a watcher to run again.
    for (const { severity, location } of report.diagnostics)
      if (severity === "error" && location?.file)
        noteFileAfterwards(resolve(location.file));
    report.throwIfErrors();
    if (mode === "write") {
      for (const { folder } of outputs) sweepAround(folder.root);
      applyChanges(plans.flat());
    }
    return mode === "check" ? plans.map(withoutUpgrades) : plans;
  });
}

function isHeaded(file: AnyFile): file is OutputFile {
  return takesHeader(file.path);
}

function withoutUpgrades(changes: Change[]): Change[] {
  return changes.map((change) =>
    change.isUpgrade ? { action: "unchanged", path: change.path } : change,
  );
}
