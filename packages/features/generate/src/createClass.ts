import * as classes from "@schemawright/classes";
import { reporting } from "@schemawright/diagnostics";
import {
  resolvePresets,
  withCrud,
  type PresetName,
} from "@schemawright/presets";
import { typeNamed, type Model } from "@schemawright/schema";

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
  const writerOf = (whole: Model) =>
    classes.createClass(whole, { ...defaults, presets: undefined });
  const writer = writerOf(model);
  return {
    writeClass(name, type, overrides) {
      const presets = resolvePresets(overrides?.presets ?? defaults.presets);
      const options = {
        ...defaults,
        ...overrides,
        presets,
        decorators: defaults.decorators,
      };
      const expanded = reporting(options, (report) =>
        withCrud(model, options, report),
      );
      if (expanded === model)
        return writer.writeClass(name, type, { ...overrides, presets });
      const other = type === typeNamed(model, name) ? undefined : type;
      return writerOf(expanded).writeClass(name, other, {
        ...overrides,
        presets,
      });
    },
  };
}
