import * as classes from "@schemawright/classes";
import { resolvePresets, type PresetName } from "@schemawright/presets";
import type { Model } from "@schemawright/schema";

/** Users may name the built-in presets, which the class writer itself knows nothing of. */
type WithPresetNames<Options> = Omit<Options, "presets"> & {
  presets?: readonly (PresetName | classes.Preset)[];
};

export type ClassOptions = WithPresetNames<classes.ClassOptions>;
export type WriteClassOptions = WithPresetNames<classes.WriteClassOptions>;

export interface ClassWriter {
  /** The source of one type with its imports. `type` defaults to the model's type of that name. */
  writeClass: classes.WriteClass<WriteClassOptions>;
}

/** Writes the types of a model one at a time, as they would stand in the `flat` layout. */
export function createClass(
  model: Model,
  defaults: ClassOptions = {},
): ClassWriter {
  const writer = classes.createClass(model, {
    ...defaults,
    presets: undefined,
  });
  return {
    writeClass: (name, type, options) =>
      writer.writeClass(name, type, {
        ...options,
        presets: resolvePresets(options?.presets ?? defaults.presets),
      }),
  };
}
