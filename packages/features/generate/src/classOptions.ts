import type * as classes from "@schemawright/classes";
import type { PresetName } from "@schemawright/presets";

/** Users may name the built-in presets, which the class writer itself knows nothing of. */
type WithPresetNames<Options> = Omit<Options, "presets"> & {
  presets?: readonly (PresetName | classes.Preset)[];
};

export type ClassOptions = WithPresetNames<classes.ClassOptions>;
export type WriteClassOptions = WithPresetNames<classes.WriteClassOptions>;
