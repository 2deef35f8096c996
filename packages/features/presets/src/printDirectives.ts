import type { Reporter } from "@schemawright/diagnostics";
import { presetDirectives, resolvePresets } from "@schemawright/presets";
import { schemaToJS } from "@schemawright/schema";
import { printSdl } from "../../format/src/formatFiles";

export function printDirectives(
  presets: readonly string[],
  report: Reporter,
): Promise<string> {
  return printSdl(
    schemaToJS(presetDirectives(resolvePresets(presets))),
    false,
    report,
  );
}
