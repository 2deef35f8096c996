import { crudPreset } from "@schemawright/api";
import { VALUE_SCALAR, type Preset } from "@schemawright/classes";
import { typeormPreset } from "@schemawright/mapping";
import { classValidatorPreset } from "@schemawright/validation";
import { arrangePresets, builtInNamed } from "./arrangePresets";
import { nestjsPreset } from "./nestjs/nestjsPreset";
import { typeGraphqlPreset } from "./type-graphql/typeGraphqlPreset";

const BUILT_IN = {
  typeorm: typeormPreset,
  "type-graphql": typeGraphqlPreset,
  nestjs: nestjsPreset,
  "class-validator": classValidatorPreset,
  crud: crudPreset,
};

export type PresetName = keyof typeof BUILT_IN;

/** Replaces the names of built-in presets, and checks that the presets can work together. */
export function resolvePresets(
  given: readonly (Preset | string)[] = [],
): Preset[] {
  return arrangePresets(
    given.map((preset) =>
      typeof preset === "string" ? builtInNamed(BUILT_IN, preset) : preset,
    ),
  );
}

/** The SDL that defines the presets' directives. */
export function presetDirectives(presets: readonly Preset[]): string {
  const sdl = presets
    .flatMap(({ directives, sharedDirectives }) =>
      [directives ?? [], sharedDirectives ?? []].flat(),
    )
    .join("\n\n");
  return sdl.includes(VALUE_SCALAR) ? `${sdl}\n\nscalar ${VALUE_SCALAR}` : sdl;
}
