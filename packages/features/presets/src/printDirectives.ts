import type { Reporter } from "@schemawright/diagnostics";
import { printSdl } from "@schemawright/engine";
import { schemaToJS } from "@schemawright/schema";
import { presetDirectives, resolvePresets } from "./resolvePresets";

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
