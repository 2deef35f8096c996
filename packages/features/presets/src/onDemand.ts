// The code for tables is large, and a job without any need not load it.

import { asksForCrud, type ExpandOptions } from "@schemawright/api";
import type { Preset } from "@schemawright/classes";
import type { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";
import { classValidatorPreset } from "@schemawright/validation";
import { arrangePresets, builtInNamed } from "./arrangePresets";
import { nestjsPreset } from "./nestjs/nestjsPreset";
import type { PresetName } from "./resolvePresets";
import { typeGraphqlPreset } from "./type-graphql/typeGraphqlPreset";

export const loadTableTools = (): Promise<typeof import("./tableTools")> =>
  import("./tableTools");

const LOADERS: Record<PresetName, () => Preset | Promise<Preset>> = {
  typeorm: async () => (await loadTableTools()).typeormPreset,
  "type-graphql": () => typeGraphqlPreset,
  nestjs: () => nestjsPreset,
  "class-validator": () => classValidatorPreset,
  crud: async () => (await loadTableTools()).crudPreset,
};

/** As `resolvePresets`. */
export async function loadPresets(
  given: readonly (Preset | string)[] = [],
): Promise<Preset[]> {
  const presets: Preset[] = [];
  for (const preset of given)
    presets.push(
      typeof preset === "string"
        ? await builtInNamed(LOADERS, preset)()
        : preset,
    );
  return arrangePresets(presets);
}

/** As `withCrud`. */
export async function withCrudIfAny(
  model: Model,
  options: ExpandOptions,
  report: Reporter,
): Promise<Model> {
  return asksForCrud(model, options)
    ? (await loadTableTools()).withCrud(model, options, report)
    : model;
}
