import * as classes from "@schemawright/classes";
import { withCrud } from "@schemawright/api";
import { reporting } from "@schemawright/diagnostics";
import {
  aFunction,
  checkOptions,
  type OptionChecks,
} from "@schemawright/engine";
import { resolvePresets } from "@schemawright/presets";
import { typeNamed, type Model } from "@schemawright/schema";
import type { ClassOptions, WriteClassOptions } from "./classOptions";
import { CLASS_OPTIONS } from "./job/jobOptions";

export interface ClassWriter {
  /** The source of one type with its imports. `type` defaults to the model's type of that name. */
  writeClass: classes.WriteClass<WriteClassOptions>;
}

const DEFAULT_CHECKS: OptionChecks<ClassOptions> = {
  ...CLASS_OPTIONS,
  onWarning: aFunction,
};

const OVERRIDE_CHECKS: OptionChecks<WriteClassOptions> = {
  ...DEFAULT_CHECKS,
  decorators: (z) => z.record(z.string(), z.record(z.string(), z.unknown())),
};

/** Writes the types of a model one at a time, as they would stand in the `flat` layout. */
export function createClass(
  model: Model,
  defaults: ClassOptions = {},
): ClassWriter {
  reporting(defaults, (report) =>
    checkOptions(defaults, DEFAULT_CHECKS, report),
  );
  const writerOf = (whole: Model) =>
    classes.createClass(whole, { ...defaults, presets: undefined });
  const writer = writerOf(model);
  return {
    writeClass(name, type, overrides) {
      reporting({ ...defaults, ...overrides }, (report) =>
        checkOptions(overrides ?? {}, OVERRIDE_CHECKS, report),
      );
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
